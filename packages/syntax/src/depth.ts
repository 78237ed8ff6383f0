import { LimitExceeded } from "@effect-hol/core"

/** How deeply brackets, binders and the like may nest. The length of a list or a chain of infixes does not count. */
export const DEPTH_LIMIT = 100_000

/** Throws `LimitExceeded` past `DEPTH_LIMIT`. */
export function limitDepth(depth: number): void {
  if (depth > DEPTH_LIMIT) throw new LimitExceeded(`the input is nested more than ${DEPTH_LIMIT} deep`)
}
