// Rules and conversions are plain functions, yet some depend on the context: rewriting uses its basic rewrites, and
// arithmetic its lemmas. Effect knows which fiber is running, so they find it there, and nothing is kept globally.
import * as Effect from "effect/Effect"
import { ctxtBase, HOLContext } from "./context.js"
import { ambientView, handleFor, visibleState } from "./internal/running.js"
import { ContextValue } from "./internal/state.js"
import { tickTermCounter, tickTypeCounter } from "./state.js"

/** `get` for synchronous code: the context of the `HOL` computation that called it, or `ctxtBase` outside one. */
export function contextNow(): HOLContext {
  const view = ambientView()
  return view === undefined ? ctxtBase : (new ContextValue(visibleState(view)) as unknown as HOLContext)
}

function tickNow(tick: Effect.Effect<number, never, HOLContext>): number | undefined {
  const view = ambientView()
  return view && Effect.runSync(Effect.provideService(tick, HOLContext, handleFor(view)))
}

/** `tickTermCounter` for synchronous code. Outside a `HOL` computation there is no counter, and it gives undefined. */
export function tickTermCounterNow(): number | undefined {
  return tickNow(tickTermCounter)
}

/** As `tickTermCounterNow`, for the type counter. */
export function tickTypeCounterNow(): number | undefined {
  return tickNow(tickTypeCounter)
}
