// A clause x = c₁ ∨ … ∨ x = cₙ says that a sort is finite. It floods the other engines, since x unifies with
// everything, but it makes the problem propositional: only instances at the constants are needed.
import { Clause } from "../sat/clause.js"
import { Solver } from "../sat/solver.js"
import { bottomUp, type Search } from "../search.js"
import { type InputClause, instance, type Proof, resolve } from "./proof.js"
import { type Bank, forEachApplication, isEquation, type Literal, type Node } from "./terms.js"

const MOST_INSTANCES = 4096
const MOST_ATOMS = 20_000

interface Domain {
  readonly clause: InputClause
  readonly constants: readonly Node[]
}

function domainIn(clause: InputClause): Domain | undefined {
  const [x, ...others] = clause.variables
  const constants = clause.literals.flatMap(({ atom, positive }) =>
    positive && isEquation(atom) && atom.args.includes(x!)
      ? atom.args.filter((side) => side.span === 0 && side.weight === 1)
      : [],
  )
  const fits = x !== undefined && others.length === 0 && constants.length === clause.literals.length
  return fits ? { clause, constants } : undefined
}

class Grounding {
  readonly solver = new Solver()
  /** The positive literal of each atom, in the order of their variables. */
  readonly atoms = new Map<Node, number>()
  readonly proofs = new Map<Clause, Proof>()

  constructor(private readonly bank: Bank) {}

  add(literals: readonly Literal[], proof: Proof): void {
    this.bank.work += 20 * literals.length
    for (const { atom } of literals) if (!this.atoms.has(atom)) this.atoms.set(atom, this.solver.addVariable())
    const codes = new Set(literals.map(({ atom, positive }) => this.atoms.get(atom)! + (positive ? 0 : 1)))
    if ([...codes].some((code) => codes.has(code ^ 1))) return
    const clause = new Clause([...codes], [], [])
    this.proofs.set(clause, proof)
    this.solver.add(clause)
  }

  addInstance({ literals, variables, proof }: InputClause, values: readonly Node[]): void {
    const ground = (atom: Node): Node =>
      variables.reduce((term, x, at) => this.bank.replace(term, x, values[at]!), atom)
    this.add(
      literals.map(({ atom, positive }) => ({ atom: ground(atom), positive })),
      instance(proof, variables, values),
    )
  }

  /** If `old = replacement`, the atom has the same value with the one put for the other. */
  addCongruence(atom: Node, old: Node, replacement: Node): void {
    const [equation, result] = [this.bank.equation(old, replacement), this.bank.replace(atom, old, replacement)]
    const premise: Proof = { rule: "cases", atom }
    for (const positive of [true, false]) {
      this.add(
        [
          { atom: equation, positive: false },
          { atom, positive: !positive },
          { atom: result, positive },
        ],
        {
          rule: "rewrite",
          premise,
          literal: { atom, positive },
          result,
          equation,
          leftToRight: true,
          other: undefined,
        },
      )
    }
  }

  addEqualityLaws(atom: Node): void {
    const literal = { atom, positive: true }
    const mirrored = this.bank.flip(atom)
    if (mirrored === atom) this.add([literal], { rule: "reflexivity", term: atom.args[0]! })
    else
      this.add(
        [
          { atom, positive: false },
          { atom: mirrored, positive: true },
        ],
        { rule: "flip", premise: { rule: "cases", atom }, literal },
      )
  }

  proofOf(empty: Clause): Proof {
    const { proofs } = this
    const atoms = [...this.atoms.keys()]
    for (const clause of bottomUp(
      empty,
      ({ premises }) => premises,
      (known) => proofs.has(known),
    )) {
      const [first, ...others] = clause.premises.map((premise) => proofs.get(premise)!)
      const step = (proof: Proof, pivot: number, at: number): Proof =>
        resolve(proof, { atom: atoms[pivot >> 1]!, positive: (pivot & 1) === 1 }, others[at]!)
      proofs.set(clause, clause.pivots.reduce(step, first!))
    }
    return proofs.get(empty)!
  }
}

/** Derives the empty clause from the clauses whose variables all have finite sorts, or gives undefined. */
export function* refuteFinitely(bank: Bank, clauses: readonly InputClause[]): Search<Proof | undefined> {
  const domains = new Map(
    clauses.flatMap((clause) => domainIn(clause) ?? []).map((domain) => [domain.constants[0]!.sort, domain]),
  )
  if (domains.size === 0) return undefined
  const grounding = new Grounding(bank)
  for (const clause of clauses) {
    const ranges = clause.variables.map(({ sort }) => domains.get(sort)?.constants ?? [])
    if (ranges.reduce((count, { length }) => count * length, 1) > MOST_INSTANCES) continue
    const tuples = ranges.reduce<Node[][]>(
      (starts, range) => starts.flatMap((start) => range.map((value) => [...start, value])),
      [[]],
    )
    for (const values of tuples) grounding.addInstance(clause, values)
    yield
  }
  // Each atom is tied to simpler ones: a term is one of the constants, and a constant may equal an earlier one.
  const enumerated = new Set<Node>()
  for (const atom of grounding.atoms.keys()) {
    if (grounding.atoms.size > MOST_ATOMS) return undefined
    if (isEquation(atom)) grounding.addEqualityLaws(atom)
    const terms = new Set<Node>()
    forEachApplication(atom, (term) => domains.has(term.sort) && terms.add(term))
    let isFirst = true
    for (const term of [...terms].sort((left, right) => left.weight - right.weight)) {
      const { clause, constants } = domains.get(term.sort)!
      const place = constants.indexOf(term)
      if (place < 0 && !isFirst) continue
      isFirst &&= place >= 0
      if (place < 0 && enumerated.size < enumerated.add(term).size) grounding.addInstance(clause, [term])
      for (const constant of place < 0 ? constants : constants.slice(0, place))
        grounding.addCongruence(atom, term, constant)
    }
    yield
  }
  const { solver } = grounding
  for (const solving = solver.solve(); ; yield) {
    const before = solver.work
    const step = solving.next()
    bank.work += Math.max(1000, (solver.work - before) >> 2)
    if (step.done) return step.value && grounding.proofOf(step.value)
  }
}
