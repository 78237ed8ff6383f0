// The worker's end of a channel.
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { FromWorker, ReplyOf, RequestOf, ToWorker } from "../protocol.js"

/** Gives a reason once the page has asked to stop. */
export type Guard = () => string | undefined

export type Handlers<Api> = {
  readonly [Name in keyof Api]: (
    request: RequestOf<Api[Name]>,
    guard: Guard,
  ) => Effect.Effect<ReplyOf<Api[Name]>, Error>
}

/** Answers requests one at a time, in order. A stop applies to all that came before it. */
export function answering<Api>(
  handlers: Handlers<Api>,
  send: (message: FromWorker) => void,
): (message: ToWorker) => void {
  let queue = Promise.resolve()
  let stops = 0
  return (message) => {
    if (message === "stop") {
      stops++
      return
    }
    const { id, method, request } = message
    const stopsBefore = stops
    const guard: Guard = () => (stops > stopsBefore ? "stopped" : undefined)
    const job = Effect.matchCause(
      Effect.suspend(() => handlers[method as keyof Api](request as never, guard)),
      {
        onSuccess: (reply) => send({ id, reply }),
        onFailure: (cause) => {
          const error = Cause.squash(cause)
          send({ id, failure: error instanceof Error ? error.message : String(error) })
        },
      },
    )
    queue = queue.then(() => Effect.runPromise(job))
  }
}

export function answerThePage<Api>(handlers: Handlers<Api>): void {
  const receive = answering(handlers, (message) => postMessage(message))
  addEventListener("message", ({ data }) => receive(data))
}
