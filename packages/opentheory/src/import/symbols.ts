import { genericConst } from "@effect-hol/basics/internal"
import {
  type Const,
  type Constant,
  mkConst,
  mkType,
  mkVarType,
  type Theorem,
  type Type,
  type TypeOperator,
} from "@effect-hol/kernel"
import { foldTerm } from "../fold.js"

/** Below this depth, where two types differ at all a variable stands for both. */
const DEEPEST = 100

/** The most specific type of which both are instances. */
function generalize(first: Type, second: Type): Type {
  const results = new Map<string, Type>()
  let variables = 0
  const meet = (left: Type, right: Type, depth: number): Type => {
    if (left === right && !left.polymorphic) return left
    const key = `${left.serial} ${right.serial}`
    let result = results.get(key)
    if (result !== undefined) return result
    const alike = left.kind === "tyapp" && right.kind === "tyapp" && left.operator === right.operator
    if (alike && left.args.length === right.args.length && depth < DEEPEST) {
      result = mkType(
        left.operator,
        left.args.map((arg, at) => meet(arg, right.args[at]!, depth + 1)),
      )
    } else result = mkVarType(variables < 26 ? String.fromCharCode(65 + variables++) : `A${variables++}`)
    results.set(key, result)
    return result
  }
  return first === second ? first : meet(first, second, 0)
}

/** The symbols in the statements. An article declares none, so an undefined one has the type or arity of its uses. */
export function symbolsOf(theorems: readonly Theorem[]): {
  readonly constants: readonly Const[]
  readonly operators: ReadonlyMap<TypeOperator, number>
} {
  const constants = new Map<Constant, Const>()
  const types = new Set<Type>()
  for (const root of theorems.flatMap(({ hyps, concl }) => [...hyps, concl])) {
    foldTerm<void>(root, (term) => {
      if (term.kind === "var" || term.kind === "const") types.add(term.type)
      if (term.kind !== "const") return
      const { constant, type } = term
      const general = constants.get(constant)?.type ?? type
      constants.set(
        constant,
        constant.definition ? genericConst(constant) : mkConst(constant, generalize(general, type)),
      )
    })
  }
  const operators = new Map<TypeOperator, number>()
  for (const type of types) {
    if (type.kind === "tyvar") continue
    operators.set(type.operator, type.args.length)
    for (const arg of type.args) types.add(arg)
  }
  return { constants: [...constants.values()], operators }
}
