import * as Effect from "effect/Effect"

declare const setTimeout: (callback: () => void, milliseconds: number) => unknown
declare const clearTimeout: (timer: unknown) => void

const SLICE_MILLISECONDS = 25

// `Effect.yieldNow` only queues a microtask, which lets no timer fire, and `Effect.sleep` would wait on a test's clock.
const turnOfEventLoop: Effect.Effect<void> = Effect.async((resume) => {
  const timer = setTimeout(() => resume(Effect.void), 0)
  return Effect.sync(() => clearTimeout(timer))
})

/**
 * For long work done in short synchronous pieces. Run the effect that this returns between the pieces: every 25 ms it
 * gives the event loop a turn, so that timeouts, signals and other requests are served.
 */
export function pacer(): Effect.Effect<void> {
  let due = Date.now() + SLICE_MILLISECONDS
  const restart = Effect.sync(() => {
    due = Date.now() + SLICE_MILLISECONDS
  })
  return Effect.suspend(() => (Date.now() < due ? Effect.void : Effect.zipRight(turnOfEventLoop, restart)))
}
