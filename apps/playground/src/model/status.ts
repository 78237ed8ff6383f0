import { theoremsOf } from "./bindings.js"
import { counted } from "./counted.js"
import type { Stepper } from "./stepper.js"

/** One line on how far the script has come. It is "All checked" only if nothing is left open or assumed. */
export function statusOf({ steps, running, failed, next }: Stepper): string {
  if (running !== undefined) return "Running…"
  if (failed !== undefined) return `Error in the phrase at line ${failed.line}`
  const last = steps.at(-1)?.outcome
  if (last === undefined) return "Ready"
  const [proved, open, assumed] = [theoremsOf(steps).length, last.goals?.count ?? 0, last.assumed.length]
  const isDone = next === undefined && open + assumed === 0
  return [
    isDone ? "All checked" : `${counted(steps.length, "phrase")} checked`,
    ...(proved > 0 ? [counted(proved, "theorem")] : []),
    ...(open > 0 ? [`${counted(open, "goal")} open`] : []),
    ...(assumed > 0 ? [`${assumed} assumed`] : []),
  ].join(" · ")
}
