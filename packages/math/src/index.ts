/**
 * Definitional principles, arithmetic procedures, and the theories from pairs to sets.
 *
 * @module
 */
export * from "./arithmetic/index.js"
export { libraryMethods } from "./automation/methods.js"
export { new_definition, new_specification, new_type_definition } from "./definitions/constants.js"
export {
  cases,
  distinctness,
  injectivity,
  NotADatatype,
  prove_cases_thm,
  prove_constructors_distinct,
  prove_constructors_injective,
} from "./definitions/datatypes/constructors.js"
export { define_type } from "./definitions/datatypes/define-type.js"
export { type Datatype, datatypeNames, findDatatype, registerDatatype } from "./definitions/datatypes/store.js"
export { define } from "./definitions/general/define.js"
export { ClashingClauses, TerminationUnproved } from "./definitions/general/errors.js"
export { prove_general_recursive_function_exists } from "./definitions/general/existence.js"
export type { DefineOptions, Measure } from "./definitions/general/termination.js"
export { INDUCT_TAC } from "./definitions/induction.js"
export { extendMonotonicityTheorems, MONO_TAC, monotonicityTheorems } from "./definitions/inductive/monotonicity.js"
export { new_inductive_definition, prove_inductive_relations_exist } from "./definitions/inductive/relations.js"
export { new_inductive_set } from "./definitions/inductive/sets.js"
export { derive_strong_induction } from "./definitions/inductive/strong-induction.js"
export { GABS_CONV, LET_TAC, let_CONV, SUBLET_CONV } from "./definitions/patterns/let.js"
export { MATCH_CONV } from "./definitions/patterns/match.js"
export { GEN_BETA_CONV, PAIRED_BETA_CONV } from "./definitions/patterns/paired-beta.js"
export { new_recursive_definition, prove_recursive_functions_exist } from "./definitions/primitive-recursion.js"
export { define_quotient_type } from "./definitions/quotient.js"
export { registerEquations } from "./evaluation/equations.js"
export { EVAL_CONV, EVAL_TAC, EVALUATION_LIMITS } from "./evaluation/evaluate.js"
export * from "./libraries.js"
export { LIST_INDUCT_TAC } from "./lists/induction.js"
export { CHAR_EQ_CONV, LIST_CONV, STRING_EQ_CONV } from "./lists/literals.js"
export { HAS_SIZE_CONV } from "./sets/has-size.js"
export { ASM_SET_TAC, SET_RULE, SET_TAC } from "./sets/set-tac.js"
