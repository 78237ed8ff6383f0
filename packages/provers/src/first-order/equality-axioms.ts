import { boolType, type Type } from "@effect-hol/kernel"
import type { InputClause, Proof } from "./proof.js"
import { type Bank, type FunctionSymbol, forEachApplication, type Literal, type Node, variablesIn } from "./terms.js"

const is = (atom: Node): Literal => ({ atom, positive: true })
const not = (atom: Node): Literal => ({ atom, positive: false })

function axiom(literals: readonly Literal[], proof: Proof): InputClause {
  return { literals, proof, variables: variablesIn(literals), role: "lemma" }
}

function rewritten(premise: Proof, atom: Node, equation: Node, result: Node): Proof {
  return { rule: "rewrite", premise, literal: is(atom), result, equation, leftToRight: true, other: undefined }
}

export interface EqualityAxioms {
  readonly reflexivity: InputClause[]
  /**
   * Symmetry, transitivity and congruence, for the sorts at which some clause can make two terms equal, if there are any.
   * Most searches end before they ask for these.
   */
  readonly substitution: (() => InputClause[]) | undefined
}

/** What model elimination must be told about the equations in these clauses. */
export function equalityAxioms(bank: Bank, clauses: readonly InputClause[]): EqualityAxioms {
  const examples = new Map<FunctionSymbol, Node>()
  const asserted = new Set<Type>()
  for (const { literals } of clauses) {
    for (const { atom, positive } of literals) {
      forEachApplication(atom, (term) => examples.set(term.symbol!, term))
      if (positive && atom.symbol!.isEquality) asserted.add(atom.args[0]!.sort)
    }
  }
  // Equal arguments give equal results, so equations spread from sort to sort.
  for (const sort of asserted) {
    for (const { args, sort: result } of examples.values()) {
      if (result !== boolType && args.some((arg) => arg.sort === sort)) asserted.add(result)
    }
  }
  const sorts = new Set(asserted)
  for (const [symbol, { args }] of examples) if (symbol.isEquality) sorts.add(args[0]!.sort)
  const reflexivity = Array.from(sorts, (sort) => {
    const term = bank.variable(0, sort)
    return axiom([is(bank.equation(term, term))], { rule: "reflexivity", term })
  })
  let made: InputClause[] | undefined
  const substitution = (): InputClause[] => {
    made ??= substitutionAxioms(bank, asserted, examples)
    return made
  }
  return { reflexivity, substitution: asserted.size === 0 ? undefined : substitution }
}

function substitutionAxioms(
  bank: Bank,
  asserted: ReadonlySet<Type>,
  examples: ReadonlyMap<FunctionSymbol, Node>,
): InputClause[] {
  const equal = (left: Node, right: Node): Node => bank.equation(left, right)
  const substitution: InputClause[] = []
  for (const sort of asserted) {
    const [x, y, z] = [bank.variable(0, sort), bank.variable(1, sort), bank.variable(2, sort)]
    const [xy, yz, xz] = [equal(x, y), equal(y, z), equal(x, z)]
    const cases: Proof = { rule: "cases", atom: xy }
    substitution.push(axiom([not(xy), is(equal(y, x))], { rule: "flip", premise: cases, literal: is(xy) }))
    substitution.push(axiom([not(xy), not(yz), is(xz)], rewritten(cases, xy, yz, xz)))
  }
  for (const [symbol, { args }] of examples) {
    if (symbol.isEquality || !args.some(({ sort }) => asserted.has(sort))) continue
    const olds = args.map(({ sort }, at) => bank.variable(at, sort))
    const start = bank.apply(symbol, olds)
    const about = (term: Node): Node => (symbol.sort === boolType ? term : equal(start, term))
    let proof: Proof = symbol.sort === boolType ? { rule: "cases", atom: start } : { rule: "reflexivity", term: start }
    let reached = start
    const literals: Literal[] = []
    for (const old of olds.filter(({ sort }) => asserted.has(sort))) {
      const equation = equal(old, bank.variable(old.index + olds.length, old.sort))
      const next = bank.replace(reached, old, equation.args[1]!)
      proof = rewritten(proof, about(reached), equation, about(next))
      literals.push(not(equation))
      reached = next
    }
    if (symbol.sort === boolType) literals.unshift(not(start))
    substitution.push(axiom([...literals, is(about(reached))], proof))
  }
  return substitution
}
