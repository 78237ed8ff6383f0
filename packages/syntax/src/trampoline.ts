import { LimitExceeded } from "@effect-hol/core"

/** How deeply brackets, binders and the like may nest. The length of a list or a chain of infixes does not count. */
export const DEPTH_LIMIT = 100_000

/**
 * A recursive function whose stack is on the heap. It calls another with `yield`, which counts as a level of nesting,
 * or with `yield*`, which does not and must not recur.
 */
export type Recursion<Result, Inner = Result> = Generator<Recursion<Inner>, Result, Inner>

export function tooDeep(): LimitExceeded {
  return new LimitExceeded(`the input is nested more than ${DEPTH_LIMIT} deep`)
}

/** Throws `LimitExceeded` past `DEPTH_LIMIT`. */
export function run<Result, Inner>(root: Recursion<Result, Inner>): Result {
  const callers: Recursion<unknown, Inner>[] = []
  let current: Recursion<unknown, Inner> = root
  let answer: unknown
  for (;;) {
    const step: IteratorResult<Recursion<Inner>, unknown> = current.next(answer as Inner)
    if (step.done) {
      const caller = callers.pop()
      if (caller === undefined) return step.value as Result
      current = caller
      answer = step.value
    } else {
      if (callers.push(current) > DEPTH_LIMIT) throw tooDeep()
      current = step.value
    }
  }
}
