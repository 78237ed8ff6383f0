/**
 * A recursive function whose stack is on the heap. It calls another with `yield`, and is sent the result. `yield*` does
 * not count as a level of nesting, and must not recur.
 */
export interface Recursion<Result, Inner = Result> extends Generator<Recursion<Inner>, Result, Inner> {}

/** `onDepth` is told the depth of each call, and may throw. */
export function recurse<Result, Inner>(root: Recursion<Result, Inner>, onDepth?: (depth: number) => void): Result {
  const callers: Recursion<unknown, Inner>[] = []
  let running: Recursion<unknown, Inner> = root
  let answer: unknown
  for (;;) {
    const step: IteratorResult<Recursion<Inner>, unknown> = running.next(answer as Inner)
    if (step.done) {
      const caller = callers.pop()
      if (caller === undefined) return step.value as Result
      running = caller
      answer = step.value
    } else {
      callers.push(running)
      onDepth?.(callers.length)
      running = step.value
    }
  }
}
