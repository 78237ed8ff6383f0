import type { KnownState } from "@effect-hol/ext"
import { TheDatatypes } from "./definitions/datatypes/store.js"
import { Monotonicity } from "./definitions/inductive/monotonicity.js"
import { registerPatternConvs } from "./definitions/patterns/basic-convs.js"
import { TheEquations } from "./evaluation/equations.js"

/** Readies this program for the stored libraries. Naming the extensions here keeps a bundler from dropping them. */
export function knownState(): KnownState {
  registerPatternConvs()
  return { extensions: [TheDatatypes, TheEquations, Monotonicity] }
}
