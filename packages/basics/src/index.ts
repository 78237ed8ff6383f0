/**
 * Helpers on kernel values that need no context and no defined constant. Nothing here is trusted.
 *
 * @module
 */
export { ADD_ASSUM, AP_TERM, AP_THM, PROVE_HYP, SYM } from "./equality.js"
export { failRule, isRuleFailure, tryRule } from "./failure.js"
export type { Sequent } from "./sequents.js"
export { type StandardAxiomName, standardAxiomName } from "./standard-axioms.js"
export {
  destAbs,
  destComb,
  destConst,
  destEq,
  destFunType,
  destVar,
  freesOf,
  lhand,
  lhs,
  listMkAbs,
  listMkComb,
  mkBinop,
  mkIComb,
  rand,
  rator,
  rhs,
  stripAbs,
  stripComb,
  variant,
  variants,
} from "./terms.js"
