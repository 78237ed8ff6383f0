/**
 * Proof search under HOL Light's names. No search is trusted: what it finds is replayed through the kernel.
 *
 * @module
 */
export { type Answer, type AutoMethod, type AutoOptions, auto } from "./auto.js"
export type { Counterexample } from "./models/countermodel.js"
export {
  ASM_MESON_TAC,
  ASM_METIS_TAC,
  GEN_MESON_TAC,
  ITAUT,
  ITAUT_TAC,
  MESON,
  MESON_TAC,
  METIS,
  METIS_TAC,
  TAUT,
  TAUT_TAC,
} from "./rules.js"
