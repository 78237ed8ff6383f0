import { recording } from "@effect-hol/kernel"

let mayBeAskedFor = true

/** For theorems that are kept for later callers. Their proofs are recorded, since such a caller may be recording. */
export function keeping<A>(derive: () => A): A {
  return mayBeAskedFor ? recording(derive) : derive()
}

/**
 * For a program that will save and export nothing: from now on, what is kept holds no proof, which saves time and
 * memory. Every inference is still made. Saving a theorem that rests on such a one fails with `NoRecordedProof`.
 */
export function keepNoProofs(): void {
  mayBeAskedFor = false
}
