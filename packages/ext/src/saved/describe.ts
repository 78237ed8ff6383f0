// From a kernel value to its node: the inverse of `build`.
import {
  type Const,
  type Constant,
  definitionOfType,
  isConstant,
  isTerm,
  isTheorem,
  isType,
  type Term,
  type Theorem,
  type Type,
  type TypeOperator,
} from "@effect-hol/kernel"
import { NoRecordedProof } from "../errors.js"
import { Tag } from "./format.js"

/** The arguments of one use of `defineType`. */
export class TypeDefinition {
  constructor(
    readonly operator: TypeOperator,
    readonly premise: Theorem,
    readonly abs: string,
    readonly rep: string,
  ) {}
}

export type Part = string | Type | TypeOperator | Constant | Term | Theorem | TypeDefinition
export type Description = readonly [Tag, ...Part[]]

const ADVICE = "run the code that makes it inside withRecording, or in a library"

function definitionOf(operator: TypeOperator, names?: { abs?: string; rep?: string }): TypeDefinition {
  const known = definitionOfType(operator)
  const step = known?.absRep.proof
  if (known === undefined || step?.rule !== "defineType") {
    throw new NoRecordedProof(`the type ${operator.name} was defined from a theorem with no recorded proof: ${ADVICE}`)
  }
  return new TypeDefinition(operator, step.premise, names?.abs ?? known.abs.name, names?.rep ?? known.rep.name)
}

function describeConstant({ name, definition }: Constant): Description {
  if (definition === undefined) return [Tag.ExternalConstant, name]
  if (definition.kind === "term") return [Tag.DefinedConstant, name, definition.body]
  const tag = definition.kind === "abs" ? Tag.AbsConstant : Tag.RepConstant
  return [tag, definitionOf(definition.operator, { [definition.kind]: name })]
}

function describeTerm(term: Term): Description {
  if (term.kind === "comb") return [Tag.Comb, term.rator, term.rand]
  if (term.kind === "abs") return [Tag.Abs, term.bvar, term.body]
  return term.kind === "var" ? [Tag.Var, term.name, term.type] : [Tag.Const, term.constant, term.type]
}

function describeStep(theorem: Theorem): Description {
  const step = theorem.proof
  switch (step?.rule) {
    case undefined:
      throw new NoRecordedProof(() => `this theorem has no recorded proof: ${ADVICE}\n  ${theorem}`)
    case "REFL":
    case "BETA":
    case "ASSUME":
      return [Tag[step.rule], step.term]
    case "TRANS":
    case "MK_COMB":
    case "EQ_MP":
    case "DEDUCT_ANTISYM_RULE":
      return [Tag[step.rule], step.left, step.right]
    case "ABS":
      return [Tag.ABS, step.variable, step.premise]
    case "INST":
    case "INST_TYPE": {
      const description: [Tag, ...Part[]] = [Tag[step.rule], step.premise]
      for (const [variable, replacement] of step.pairs) description.push(variable, replacement)
      return description
    }
    case "axiom":
      return [Tag.Axiom, theorem.concl, ...theorem.hyps]
    case "defineConstant":
      return [Tag.Definition, (theorem.lhs as Const).name, theorem.rhs!]
    case "defineType": {
      const [abs, rep] = [step.abs as Const, step.rep as Const]
      const { operator } = abs.constant.definition as { readonly operator: TypeOperator }
      const tag = step.part === "absRep" ? Tag.AbsRep : Tag.RepAbs
      return [tag, new TypeDefinition(operator, step.premise, abs.name, rep.name)]
    }
  }
}

/** Throws `NoRecordedProof`. */
export function describe(part: Exclude<Part, string>): Description {
  if (isTerm(part)) return describeTerm(part)
  if (isTheorem(part)) return describeStep(part)
  if (isType(part)) return part.kind === "tyvar" ? [Tag.TypeVar, part.name] : [Tag.TypeApp, part.operator, ...part.args]
  if (isConstant(part)) return describeConstant(part)
  if (part instanceof TypeDefinition) {
    const { operator, premise, abs, rep } = part
    return [Tag.TypeDefinition, premise, operator.name, abs, rep, ...operator.definition!.parameters]
  }
  return part.definition === undefined ? [Tag.ExternalOperator, part.name] : [Tag.DefinedOperator, definitionOf(part)]
}
