/**
 * Boolean and classical logic under HOL Light's names: derived rules and conversions, which are plain functions, and
 * tactics, which are `HOL` effects.
 *
 * @module
 */
export { ADD_ASSUM, AP_TERM, AP_THM, PROVE_HYP, SYM } from "@effect-hol/basics"
export { type Conv, convOf, type Step, stepOf } from "./conversions/conv.js"
export {
  ABS_CONV,
  ALL_CONV,
  ALPHA_CONV,
  BETA_CONV,
  BETAS_CONV,
  BINDER_CONV,
  BINOP_CONV,
  BINOP2_CONV,
  CACHE_CONV,
  CHANGED_CONV,
  COMB_CONV,
  COMB2_CONV,
  CONV_RULE,
  ETA_CONV,
  EVERY_CONV,
  FIRST_CONV,
  GEN_ALPHA_CONV,
  LAND_CONV,
  MP_CONV,
  NO_CONV,
  ORELSEC,
  PAT_CONV,
  PATH_CONV,
  RAND_CONV,
  RATOR_CONV,
  REPEATC,
  SUB_CONV,
  SUBS_CONV,
  SYM_CONV,
  THENC,
  TRY_CONV,
} from "./conversions/conversionals.js"
export {
  BETA_RULE,
  DEPTH_CONV,
  ONCE_DEPTH_CONV,
  REDEPTH_CONV,
  TOP_DEPTH_CONV,
  TOP_SWEEP_CONV,
} from "./conversions/depth.js"
export { RewriteLoop } from "./conversions/loop-guard.js"
export { DEPTH_BINOP_CONV } from "./conversions/operands.js"
export * from "./formulas.js"
export { hol } from "./hol-text.js"
export { Bool, Classical, Quantifiers } from "./libraries.js"
export { findMatch, INSTANTIATE, INSTANTIATE_ALL, instantiate, termMatch } from "./matching/instantiate.js"
export type { Match } from "./matching/match.js"
export { type NetEntry, TermNet } from "./matching/net.js"
export { GEN_PART_MATCH, GSYM, MATCH_MP, PART_MATCH } from "./matching/rules.js"
export * from "./normal-forms/associative.js"
export * from "./normal-forms/clausal.js"
export * from "./normal-forms/conditionals.js"
export { CONTRAPOS_CONV } from "./normal-forms/laws.js"
export * from "./normal-forms/negation.js"
export * from "./normal-forms/quantifiers.js"
export * from "./normal-forms/unwinding.js"
export { type Recursion, recurse } from "./recursion.js"
export {
  type BasicConv,
  basicCongs,
  basicConvs,
  basicRewrites,
  extendBasicCongs,
  extendBasicConvs,
  extendBasicRewrites,
  registerConv,
  setBasicRewrites,
  UnknownConv,
} from "./rewriting/basic-rewrites.js"
export { mkRewrites } from "./rewriting/canonical.js"
export { HIGHER_REWRITE_CONV } from "./rewriting/higher-order.js"
export {
  ASM_REWRITE_RULE,
  GEN_REWRITE_CONV,
  GEN_REWRITE_RULE,
  ONCE_ASM_REWRITE_RULE,
  ONCE_REWRITE_CONV,
  ONCE_REWRITE_RULE,
  PURE_ASM_REWRITE_RULE,
  PURE_ONCE_ASM_REWRITE_RULE,
  PURE_ONCE_REWRITE_CONV,
  PURE_ONCE_REWRITE_RULE,
  PURE_REWRITE_CONV,
  PURE_REWRITE_RULE,
  REWRITE_CONV,
  REWRITE_RULE,
  type RewritingRule,
} from "./rewriting/rewrite.js"
export { IMP_REWR_CONV, ORDERED_IMP_REWR_CONV, ORDERED_REWR_CONV, REWR_CONV } from "./rewriting/rewrite-rules.js"
export * from "./rewriting/simplify.js"
export { compareTerms, termOrder } from "./rewriting/term-order.js"
export { casesOn, SELECT_CONV, SELECT_RULE, standardAxiom } from "./rules/classical.js"
export {
  CONTRAPOS,
  DISJ_CASES,
  EQF_ELIM,
  EQF_INTRO,
  NOT_ELIM,
  NOT_INTRO,
  SIMPLE_DISJ_CASES,
} from "./rules/disjunction-negation.js"
export { ALPHA, alpha, MK_BINOP, RIGHT_BETAS, restate, SUBS } from "./rules/equality.js"
export { instanceAt, proForma, proFormaFor } from "./rules/pro-forma.js"
export {
  CONJ,
  CONJ_PAIR,
  CONJUNCT1,
  CONJUNCT2,
  CONJUNCTS,
  DISCH_ALL,
  EQ_IMP_RULE,
  EQT_ELIM,
  EQT_INTRO,
  IMP_ANTISYM_RULE,
  IMP_TRANS,
  LIST_CONJ,
  MK_CONJ,
  MK_DISJ,
  MP,
  TRUTH,
  UNDISCH,
  UNDISCH_ALL,
} from "./rules/propositional.js"
export {
  EXISTENCE,
  EXISTS_EQUATION,
  GEN_ALL,
  MK_EXISTS,
  MK_FORALL,
  SIMPLE_CHOOSE,
  SIMPLE_EXISTS,
  SPEC_ALL,
  SPEC_VAR,
} from "./rules/quantifiers.js"
export * from "./rules/with-terms.js"
export { findTerm, findTerms, freeIn, freesByLastUse, subst, subterms, theoremFrees } from "./subterms.js"
export {
  ASM,
  ASSUM_LIST,
  ASSUME_TAC,
  EVERY_ASSUM,
  FIND_ASSUM,
  FIRST_ASSUM,
  FIRST_X_ASSUM,
  HYP,
  LABEL_TAC,
  type ListTactic,
  POP_ASSUM,
  POP_ASSUM_LIST,
  REMOVE_THEN,
  RULE_ASSUM_TAC,
  UNDISCH_THEN,
  USE_THEN,
} from "./tactics/assumptions.js"
export * from "./tactics/cases.js"
export * from "./tactics/choice.js"
export * from "./tactics/connectives.js"
export * from "./tactics/equality.js"
export { TacticFailure } from "./tactics/failure.js"
export * from "./tactics/goal.js"
export { GoalStack } from "./tactics/goal-stack.js"
export * from "./tactics/hints.js"
export * from "./tactics/implicational.js"
export * from "./tactics/introduction.js"
export * from "./tactics/matching.js"
export { onGoal, reduceTo, solved, tactic } from "./tactics/primitive.js"
export { InvalidProof, prove, TAC_PROOF, UnsolvedGoals } from "./tactics/prove.js"
export * from "./tactics/rewriting.js"
export {
  ALL_TAC,
  CHANGED_TAC,
  type Continuation,
  EVERY,
  FAIL_TAC,
  FIRST,
  MAP_EVERY,
  MAP_FIRST,
  NO_TAC,
  ORELSE,
  REPEAT,
  REPLICATE_TAC,
  THEN,
  THENL,
  TRY,
} from "./tactics/tacticals.js"
export {
  ALL_THEN,
  ANTE_RES_THEN,
  CHOOSE_THEN,
  CONJUNCTS_THEN,
  CONJUNCTS_THEN2,
  DISCH_THEN,
  DISJ_CASES_THEN,
  DISJ_CASES_THEN2,
  EVERY_TCL,
  FIRST_TCL,
  FREEZE_THEN,
  IMP_RES_THEN,
  NO_THEN,
  ORELSE_TCL,
  REPEAT_GTCL,
  REPEAT_TCL,
  STRIP_ASSUME_TAC,
  STRIP_GOAL_THEN,
  STRIP_TAC,
  STRIP_THM_THEN,
  SUBGOAL_TAC,
  SUBGOAL_THEN,
  THEN_TCL,
  X_CHOOSE_THEN,
} from "./tactics/theorem-tacticals.js"
