import { SYM } from "@effect-hol/basics"
import { CUT } from "@effect-hol/basics/internal"
import { spend } from "@effect-hol/core"
import { ASSUME, INST, MK_COMB, mkComb, REFL, type Term, type Theorem, type Var } from "@effect-hol/kernel"
import { carry } from "../clauses/atoms.js"
import { universal } from "../clauses/symbols.js"
import { bottomUp, type Search } from "../search.js"
import { clash, concluder } from "../signed.js"
import { type Proof, premisesOf, type RewriteStep } from "./proof.js"
import type { Literal, Node } from "./terms.js"

/** Turns the engines' proofs into theorems `¬l₁, …, ¬lₙ ⊢ F`. What two proofs share is replayed once. */
export class Replay {
  private readonly terms = new Map<Node, Term>()
  private readonly theorems = new Map<Proof, Theorem>()
  private readonly concluders = new Map<number, (absurd: Theorem) => Theorem>();

  *run(root: Proof): Search<Theorem> {
    const { theorems } = this
    const needed = bottomUp(
      root,
      (proof) => (proof.rule === "instance" && proof.premise.rule === "input" ? [] : premisesOf(proof)),
      (proof) => theorems.has(proof),
    )
    for (const proof of needed) if (theorems.set(proof, this.derive(proof)).size % 16 === 0) yield
    return theorems.get(root)!
  }

  private term(node: Node): Term {
    let term = this.terms.get(node)
    if (term === undefined) {
      const parts = node.args.map((arg) => this.term(arg))
      if (node.symbol === undefined) term = universal(node.index, node.sort)
      else term = parts.reduce((rator, rand) => mkComb(rator, rand), node.symbol.head ?? parts.shift()!)
      this.terms.set(node, term)
    }
    return term
  }

  /** The clause's theorem with one of its literals as the conclusion. */
  private concluding(proof: Proof, atom: Node, positive: boolean): Theorem {
    if (proof.rule === "reflexivity") return REFL(this.term(proof.term))
    const key = positive ? atom.id : -atom.id
    if (!this.concluders.has(key)) this.concluders.set(key, concluder(this.term(atom), positive))
    return this.concluders.get(key)!(this.theorems.get(proof)!)
  }

  private derive(proof: Proof): Theorem {
    spend()
    switch (proof.rule) {
      case "input": {
        const renaming = proof.names.map((name, index) => [name, universal(index, name.type)] as const)
        return INST(renaming, proof.prove())
      }
      case "instance": {
        const { premise, variables, values } = proof
        const nameOf = (variable: Node): Var =>
          premise.rule === "input" ? premise.names[variable.index]! : (this.term(variable) as Var)
        const pairs = variables.map((variable, at) => [nameOf(variable), this.term(values[at]!)] as const)
        return INST(pairs, premise.rule === "input" ? premise.prove() : this.theorems.get(premise)!)
      }
      case "cases":
        return clash(this.term(proof.atom))
      case "reflexivity": {
        const same = REFL(this.term(proof.term))
        return CUT(same, clash(same.concl))
      }
      case "resolve": {
        const { atom, positive } = proof.literal
        return CUT(this.concluding(proof.other, atom, !positive), this.theorems.get(proof.premise)!)
      }
      case "flip":
        return CUT(this.flipped(proof.literal), this.theorems.get(proof.premise)!)
      case "rewrite":
        return CUT(carry(this.congruence(proof), !proof.literal.positive), this.theorems.get(proof.premise)!)
    }
  }

  /** The opposite of the literal, from the opposite of its mirror image. */
  private flipped({ atom, positive }: Literal): Theorem {
    const mirrored = SYM(ASSUME(this.term(atom)))
    if (!positive) return SYM(ASSUME(mirrored.concl))
    return concluder(this.term(atom), false)(CUT(mirrored, clash(mirrored.concl)))
  }

  /** `⊢ result ⇔ atom` */
  private congruence({ literal, result, equation, leftToRight, other }: RewriteStep): Theorem {
    const stated = other === undefined ? ASSUME(this.term(equation)) : this.concluding(other, equation, true)
    const backward = leftToRight ? SYM(stated) : stated
    const old = equation.args[leftToRight ? 0 : 1]!
    const between = (after: Node, before: Node): Theorem => {
      if (after === before) return REFL(this.term(after))
      if (before === old) return backward
      const { head } = after.symbol!
      const parts = after.args.map((arg, at) => between(arg, before.args[at]!))
      return parts.reduce((rator, rand) => MK_COMB(rator, rand), head === undefined ? parts.shift()! : REFL(head))
    }
    return between(result, literal.atom)
  }
}
