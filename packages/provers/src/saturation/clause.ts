import { type Proof, type ProvedClause, resolve } from "../first-order/proof.js"
import { type Bank, isEquation, type Literal, type Node, variablesIn } from "../first-order/terms.js"

/** A clause that has been chosen to take part in inferences. */
export class ActiveClause implements ProvedClause {
  retired = false
  readonly variables: readonly Node[]
  readonly span: number
  readonly mask: number

  constructor(
    readonly literals: readonly Literal[],
    readonly proof: Proof,
    /** Whether it descends from the goal. */
    readonly supported: boolean,
  ) {
    this.variables = variablesIn(literals)
    this.span = Math.max(0, ...literals.map(({ atom }) => atom.span))
    this.mask = maskOf(literals)
  }
}

export function maskOf(literals: readonly Literal[]): number {
  return literals.reduce((mask, { atom }) => mask | atom.mask, 0)
}

function areMirrored(left: Node, right: Node): boolean {
  return (
    isEquation(left) && left.symbol === right.symbol && left.args[0] === right.args[1] && left.args[1] === right.args[0]
  )
}

/** Drops repeated literals and those of the form `t ≠ t`. Gives undefined for a tautology. */
export function tidy(bank: Bank, clause: ProvedClause): ProvedClause | undefined {
  const literals: Literal[] = []
  let { proof } = clause
  for (const literal of clause.literals) {
    const { atom, positive } = literal
    bank.work += 1 + literals.length
    if (isEquation(atom) && atom.args[0] === atom.args[1]) {
      if (positive) return undefined
      proof = resolve(proof, literal, { rule: "reflexivity", term: atom.args[0]! })
      continue
    }
    const earlier = literals.find((other) => other.atom === atom || areMirrored(other.atom, atom))
    if (earlier === undefined) literals.push(literal)
    else if (earlier.positive !== positive) return undefined
    else if (earlier.atom !== atom) proof = { rule: "flip", premise: proof, literal }
  }
  return literals.length === clause.literals.length ? clause : { literals, proof }
}
