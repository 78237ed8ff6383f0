// Trusted. The side conditions of definitions, and the tables that give one definition one symbol.
import { sameTerm } from "./alpha.js"
import { reject } from "./errors.js"
import { fingerprint } from "./fingerprint.js"
import { frees, typeVarsInTerm } from "./occurrences.js"
import { demandName } from "./sealing.js"
import { type Constant, demandTerm, newDefinedConstant, type Term } from "./terms.js"
import { compareNames, typeVarsIn } from "./type-operations.js"
import { isType, mkFunType, mkType, newDefinedOperator, type Type, type TypeOperator, type TypeVar } from "./types.js"
import { WeakBuckets, WeakTables } from "./weak-table.js"

const constants = new WeakBuckets<Constant>()
const operators = new WeakBuckets<TypeOperator>()
const bijections = new WeakTables<TypeOperator, string, Constant>()

function demandClosed(rule: string, term: Term): void {
  const [free] = frees(term)
  if (free !== undefined) reject(rule, "the definition has a free variable", free)
}

export function constantDefinedAs(name: string, body: Term): Constant {
  const rule = "defineConstant"
  demandName(rule, name)
  demandTerm(rule, body)
  demandClosed(rule, body)
  const shown = new Set(typeVarsIn([body.type]))
  const hidden = typeVarsInTerm(body).find((variable) => !shown.has(variable))
  if (hidden !== undefined) reject(rule, "a type variable of the definition is missing from its type", hidden)
  return constants.intern(
    `${fingerprint(body)} ${name}`,
    ({ definition }) => definition?.kind === "term" && sameTerm(definition.body, body),
    () => newDefinedConstant(name, body.type, { kind: "term", body }),
  )
}

/** Without `order`, the parameters are the predicate's type variables sorted by name, as in HOL Light. */
export function operatorDefinedAs(name: string, predicate: Term, order: readonly TypeVar[] | undefined): TypeOperator {
  const rule = "defineType"
  demandName(rule, name)
  demandClosed(rule, predicate)
  const needed = typeVarsInTerm(predicate)
  const parameters = Object.freeze(order ?? needed.sort((a, b) => compareNames(a.name, b.name)))
  const given = new Set(parameters.filter(isType))
  if (parameters.length !== needed.length || !needed.every((variable) => given.has(variable))) {
    reject(rule, "the parameters are not exactly the type variables of the predicate, once each", ...needed.slice(0, 9))
  }
  return operators.intern(
    `${fingerprint(predicate)} ${name}`,
    ({ definition }) =>
      sameTerm(definition!.predicate, predicate) && definition!.parameters.every((own, at) => own === parameters[at]),
    () => newDefinedOperator(name, { predicate, parameters }),
  )
}

/** The function into a defined type (`abs`) or out of it (`rep`). All the names given to one of them mean the same. */
export function bijectionOf(operator: TypeOperator, kind: "abs" | "rep", name: string, represented: Type): Constant {
  demandName("defineType", name)
  const defined = mkType(operator, operator.definition!.parameters)
  const type = kind === "abs" ? mkFunType(represented, defined) : mkFunType(defined, represented)
  const table = bijections.of(operator)
  return table.get(kind + name) ?? table.add(kind + name, newDefinedConstant(name, type, { kind, operator }))
}
