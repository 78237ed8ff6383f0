import {
  assertAxiom,
  type Constant,
  type DefinedType,
  defineConstant,
  defineType,
  externalConstant,
  externalTypeOperator,
  type Term,
  type Theorem,
  type TypeNames,
  type TypeOperator,
} from "@effect-hol/kernel"
import { swapConstantName, swapTypeName } from "../names.js"

/** What an article's names and assumptions stand for. Imports, interpretations and contexts each wrap one in another. */
export interface Setting {
  operator(name: string): TypeOperator
  constant(name: string): Constant
  /** A theorem with this statement. `hyps` is sorted. */
  axiom(concl: Term, hyps: readonly Term[]): Theorem
  defineConstant(name: string, body: Term): { readonly constant: Constant; readonly theorem: Theorem }
  defineType(names: TypeNames, premise: Theorem): DefinedType
}

/** For an article by itself: every name is external, and every assumption stays one. */
export const STANDALONE: Setting = {
  operator: (name) => externalTypeOperator(swapTypeName(name)),
  constant: (name) => externalConstant(swapConstantName(name)),
  axiom: assertAxiom,
  defineConstant,
  defineType,
}
