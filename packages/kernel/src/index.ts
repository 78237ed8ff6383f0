/**
 * The trusted kernel: higher-order logic as in HOL Light and OpenTheory.
 *
 * It is stateless. A constant or type operator is its name together with its definition, and each theorem lists the
 * axioms that it depends on, so values from different contexts can meet without harm. Every value is frozen and
 * carries a private mark that each function checks. A refusal throws a `KernelError`.
 *
 * Patched built-ins and the debugger are outside this promise.
 *
 * @module
 */
export { aconv, alphaCompare, sameTerm } from "./internal/alpha.js"
export { KernelError, KernelLimitError, STEP_LIMIT } from "./internal/errors.js"
export { fingerprint } from "./internal/fingerprint.js"
export { frees, typeVarsInTerm, variablesOf, vfreeIn } from "./internal/occurrences.js"
export { isRecording, type ProofStep, recording, startRecording } from "./internal/proofs.js"
export { inst, type Substitution, vsubst } from "./internal/substitution.js"
export type { Abs, Comb, Const, Constant, ConstantDefinition, Equation, Term, Var } from "./internal/terms.js"
export {
  equalityConstant,
  equalityOn,
  externalConstant,
  isConstant,
  isEq,
  isTerm,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkVar,
} from "./internal/terms.js"
export type { Axiom, DefinedType, EquationTheorem, Theorem, TypeNames } from "./internal/theorems.js"
export {
  ABS,
  ASSUME,
  assertAxiom,
  BETA,
  DEDUCT_ANTISYM_RULE,
  defineConstant,
  defineType,
  definitionOfType,
  EQ_MP,
  INST,
  INST_TYPE,
  isTheorem,
  MK_COMB,
  REFL,
  TRANS,
} from "./internal/theorems.js"
export { type TypeSubstitution, typeMatch, typeSubst, typeVarsIn } from "./internal/type-operations.js"
export type { FunType, Type, TypeApp, TypeDefinition, TypeOperator, TypeVar } from "./internal/types.js"
export {
  boolOperator,
  boolType,
  externalTypeOperator,
  funOperator,
  isFunType,
  isType,
  isTypeOperator,
  mkFunType,
  mkType,
  mkVarType,
} from "./internal/types.js"
