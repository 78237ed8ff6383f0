import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { HOLContext } from "./context.js"
import { type HOLError, toHOLError } from "./errors.js"
import { Draft, innermostOpen } from "./internal/draft.js"
import { changeShared, inView, modifyState, readSlots, type Shared, withView } from "./internal/running.js"

function rollBack(shared: Shared, draft: Draft): Effect.Effect<void> {
  draft.open = false
  if (draft.termCounter.isEmpty && draft.typeCounter.isEmpty) return Effect.void
  return modifyState(shared, ({ slots, termCounter, typeCounter }) => [
    undefined,
    { slots, termCounter: draft.termCounter.rewind(termCounter), typeCounter: draft.typeCounter.rewind(typeCounter) },
  ])
}

function commit(shared: Shared, draft: Draft): Effect.Effect<void, HOLError> {
  const outer = innermostOpen(draft.outer)
  if (outer === undefined && draft.hasWrites) {
    // The draft closes in the step that publishes it, so that a fiber it forked sees its writes throughout.
    return changeShared(shared, (slots) => {
      draft.open = false
      return draft.rebase(slots)
    })
  }
  draft.open = false
  try {
    outer?.absorb(draft)
    return Effect.void
  } catch (thrown) {
    return Effect.fail(toHOLError(thrown))
  }
}

/**
 * All or nothing: if `job` fails or is interrupted, flags, counters and extensions are as if it had not run.
 *
 * The job sees the flags and extensions as they were at its start, with its own writes; other fibers see those writes
 * when it succeeds. Where another fiber wrote to the same extension meanwhile, the job's updates are applied again to
 * the newer value. If one throws then, the job fails with that error, as it would have done had it come second.
 */
export function transaction<A, E, R>(job: Effect.Effect<A, E, R>): Effect.Effect<A, E, R | HOLContext> {
  return Effect.uninterruptibleMask((restore) =>
    withView((view) =>
      Effect.flatMap(
        readSlots(view, (slots) => new Draft(innermostOpen(view.draft), slots)),
        (draft) => {
          const undo = (cause: Cause.Cause<E>): Effect.Effect<never, E> =>
            Effect.zipRight(rollBack(view.shared, draft), Effect.failCause(cause))
          return Effect.matchCauseEffect(inView({ ...view, draft }, restore(job)), {
            onFailure: undo,
            onSuccess: (result) =>
              Effect.matchEffect(commit(view.shared, draft), {
                onFailure: (error) => undo(Cause.fail(error as E)),
                onSuccess: () => Effect.succeed(result),
              }),
          })
        },
      ),
    ),
  )
}
