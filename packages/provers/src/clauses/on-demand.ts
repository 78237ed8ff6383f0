import { isRecording, type Theorem } from "@effect-hol/kernel"

/**
 * A theorem that is derived when it is first needed. Unlike a `proForma` it is recorded only for a caller that is
 * recording, since most clauses are those of one goal, and are never asked for again.
 */
export function onDemand(derive: () => Theorem): () => Theorem {
  let derived: Theorem | undefined
  let recorded = false
  return () => {
    if (derived === undefined || (!recorded && isRecording())) {
      derived = derive()
      recorded = isRecording()
    }
    return derived
  }
}
