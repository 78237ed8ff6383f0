/** A recursive function that yields each recursive call and is sent its result, so that it needs no call stack. */
export interface Recursion<A> extends Generator<Recursion<A>, A, A> {}

export function recurse<A>(root: Recursion<A>): A {
  const callers: Recursion<A>[] = []
  let running = root
  let result: A | undefined
  for (;;) {
    const step = running.next(result as A)
    if (step.done) {
      const caller = callers.pop()
      if (caller === undefined) return step.value
      running = caller
      result = step.value
    } else {
      callers.push(running)
      running = step.value
      result = undefined
    }
  }
}
