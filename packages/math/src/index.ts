/**
 * Definitional principles, arithmetic procedures, and the theories from pairs to sets.
 *
 * @module
 */

export { ARITH_RULE, ARITH_TAC, type ArithVerdict, ASM_ARITH_TAC, decideArith } from "./arithmetic/linear/arith.js"
export { CONSTRAINT_LIMIT } from "./arithmetic/linear/omega.js"
export { WF_INDUCT_TAC } from "./arithmetic/measure-induction.js"
export { type Normalizers, NUM_NORMALIZE_CONV, SEMIRING_NORMALIZERS_CONV } from "./arithmetic/normalize.js"
export { NUMERAL_BIT_LIMIT } from "./arithmetic/numerals.js"
export { type Coefficients, POLYNOMIAL_PRODUCT_LIMIT } from "./arithmetic/polynomials.js"
export {
  NUM_ADD_CONV,
  NUM_DIV_CONV,
  NUM_DIVMOD_CONV,
  NUM_EQ_CONV,
  NUM_EVEN_CONV,
  NUM_EXP_CONV,
  NUM_FACT_CONV,
  NUM_GE_CONV,
  NUM_GT_CONV,
  NUM_LE_CONV,
  NUM_LT_CONV,
  NUM_MAX_CONV,
  NUM_MIN_CONV,
  NUM_MOD_CONV,
  NUM_MULT_CONV,
  NUM_ODD_CONV,
  NUM_PRE_CONV,
  NUM_RED_CONV,
  NUM_REDUCE_CONV,
  NUM_REDUCE_TAC,
  NUM_REL_CONV,
  NUM_SUB_CONV,
  NUM_SUC_CONV,
  num_CONV,
} from "./arithmetic/reduce.js"
export { NUM_RING } from "./arithmetic/ring/num-ring.js"
export { CASES_LIMIT, EXPAND_CASES_CONV, LE_IMP, NUM_CANCEL_CONV } from "./arithmetic/small-rules.js"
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
export {
  Arith,
  CalcNum,
  Datatypes,
  Lists,
  Mathematics,
  Nums,
  Pairs,
  Recursion,
  Sets,
  Sums,
  Trivia,
  Wf,
} from "./libraries.js"
export { LIST_INDUCT_TAC } from "./lists/induction.js"
export { CHAR_EQ_CONV, LIST_CONV, STRING_EQ_CONV } from "./lists/literals.js"
export { HAS_SIZE_CONV } from "./sets/has-size.js"
export { ASM_SET_TAC, SET_RULE, SET_TAC } from "./sets/set-tac.js"
