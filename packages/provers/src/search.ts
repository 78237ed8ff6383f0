import { attempt, type HOLError, pacer } from "@effect-hol/core"
import * as Effect from "effect/Effect"

/** Work that pauses every millisecond or so. The same search serves a plain function and an effect. */
export type Search<A> = Generator<void, A, void>

export function finish<A>(search: Search<A>): A {
  for (;;) {
    const step = search.next()
    if (step.done) return step.value
  }
}

const STRETCH_MILLISECONDS = 4

/** Most steps cost less than a turn of Effect's runtime would, so several are taken at once. */
export function stretchOf<A>(search: Search<A>): IteratorResult<void, A> {
  for (const due = Date.now() + STRETCH_MILLISECONDS; ; ) {
    const step = search.next()
    if (step.done || Date.now() >= due) return step
  }
}

/** Runs a search so that timeouts, signals and other fibers are served meanwhile. What it throws is the failure. */
export function paced<A>(start: () => Search<A>): Effect.Effect<A, HOLError> {
  return Effect.flatMap(attempt(start), (search) => {
    const pause = pacer()
    const proceed: Effect.Effect<A, HOLError> = Effect.flatMap(
      attempt(() => stretchOf(search)),
      (step) => (step.done ? Effect.succeed(step.value) : Effect.zipRight(pause, proceed)),
    )
    return proceed
  })
}

/** The nodes below `root` that are not done, premises first. The caller must finish each before taking the next. */
export function* bottomUp<Node>(
  root: Node,
  premisesOf: (node: Node) => readonly Node[],
  isDone: (node: Node) => boolean,
): Generator<Node> {
  const pending = [root]
  while (pending.length > 0) {
    const height = pending.length
    const node = pending[height - 1]!
    if (isDone(node)) pending.pop()
    else {
      for (const premise of premisesOf(node)) if (!isDone(premise)) pending.push(premise)
      if (pending.length === height) yield node
    }
  }
}
