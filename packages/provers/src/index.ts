/**
 * Proof search under HOL Light's names. No search is trusted: what it finds is replayed through the kernel.
 *
 * @module
 */
export {
  ASM_MESON_TAC,
  ASM_METIS_TAC,
  GEN_MESON_TAC,
  MESON,
  MESON_TAC,
  METIS,
  METIS_TAC,
  TAUT,
  TAUT_TAC,
} from "./rules.js"
