// Ordered resolution, factoring, superposition, equality resolution and equality factoring, with literal selection.
import { Bindings } from "../first-order/bindings.js"
import { instance, type Proof, type ProvedClause, resolve } from "../first-order/proof.js"
import { type Bank, forEachApplication, isEquation, type Literal, type Node } from "../first-order/terms.js"
import type { ActiveClause } from "./clause.js"
import { greater, greaterLiteral } from "./ordering.js"
import { TermIndex } from "./term-index.js"

/** `forward` resolves on a negative literal whenever there is one. `ordered` lets a single greatest literal go first. */
export type Selection = "ordered" | "forward"

/** A term in an eligible literal. */
interface Site {
  readonly clause: ActiveClause
  readonly at: number
  readonly term: Node
  /** Which side of an equation holds the term. */
  readonly side: number
}

/** An inference to try. It gives undefined if it does not apply. */
export interface Inference {
  readonly partner: ActiveClause
  readonly draw: () => ProvedClause | undefined
}

function eligibleLiterals(literals: readonly Literal[], selection: Selection): readonly Literal[] {
  const maximal = literals.filter(
    (literal) => !literals.some((other) => other !== literal && greaterLiteral(other, literal)),
  )
  const negative = literals.filter(({ positive }) => !positive)
  if (negative.length === 0 || (selection === "ordered" && maximal.length === 1)) return maximal
  const solvable = ({ atom }: Literal): boolean => isEquation(atom) && atom.args.every(({ index }) => index >= 0)
  const merit = (literal: Literal): number =>
    (solvable(literal) ? 1000 : 0) + (literal.atom.span === 0 ? 100 : 0) + symbolCount(literal.atom)
  return [negative.reduce((best, literal) => (merit(literal) > merit(best) ? literal : best))]
}

function symbolCount(term: Node): number {
  return term.index >= 0 ? 0 : term.args.reduce((count, arg) => count + symbolCount(arg), 1)
}

function without(literals: readonly Literal[], at: number): Literal[] {
  return literals.filter((_, index) => index !== at)
}

export class Inferences {
  private readonly bindings: Bindings
  /** Negative and positive atoms other than equations. */
  private readonly atoms: readonly [TermIndex<Site>, TermIndex<Site>]
  private readonly extensionality: readonly [TermIndex<Site>, TermIndex<Site>]
  /** The sides of equations that may be replaced, and the subterms where that may happen. */
  private readonly sources: TermIndex<Site>
  private readonly targets: TermIndex<Site>
  private renamed: number[] = []

  constructor(
    private readonly bank: Bank,
    private readonly selection: Selection,
  ) {
    this.bindings = new Bindings(bank)
    this.atoms = [new TermIndex(bank), new TermIndex(bank)]
    this.extensionality = [new TermIndex(bank), new TermIndex(bank)]
    this.sources = new TermIndex(bank)
    this.targets = new TermIndex(bank)
  }

  /** Takes the clause on, and lists its inferences with itself and with those taken on before. */
  add(clause: ActiveClause): Inference[] {
    const found: Inference[] = []
    const { literals } = clause
    const alone = (draw: Inference["draw"]): unknown => found.push({ partner: clause, draw })
    const meet = (index: TermIndex<Site>, term: Node, draw: (site: Site) => ProvedClause | undefined): void => {
      for (const site of index.unifiable(term)) found.push({ partner: site.clause, draw: () => draw(site) })
    }
    const sources: Site[] = []
    const eligible = eligibleLiterals(literals, this.selection)
    for (const literal of eligible) {
      const { atom, positive } = literal
      const at = literals.indexOf(literal)
      const others = positive
        ? literals.filter((other) => other !== literal && other.positive && other.atom.symbol === atom.symbol)
        : []
      if (!isEquation(atom)) {
        const site = { clause, at, term: atom, side: 0 }
        meet(this.atoms[positive ? 0 : 1], atom, (other) => this.resolvent(site, other))
        this.atoms[positive ? 1 : 0].add(atom, site)
        for (const other of others) alone(() => this.unified(clause, atom, other.atom))
      } else if (!positive) alone(() => this.unified(clause, atom.args[0]!, atom.args[1]!))
      const seen = new Set<Node>()
      atom.args.forEach((arg, side) => {
        if (isEquation(atom)) {
          if (greater(atom.args[1 - side]!, arg)) return
          seen.clear()
          const source = { clause, at, term: arg, side }
          if (positive) sources.push(source)
          for (const other of others)
            for (const term of other.atom.args) alone(() => this.equalityFactor(source, other, term))
        }
        forEachApplication(arg, (term) => {
          if (seen.size === seen.add(term).size) return
          const target = { clause, at, term, side }
          meet(this.sources, term, (source) => this.superposition(source, target))
          this.targets.add(term, target)
        })
      })
    }
    this.addExtensionality(clause, eligible, found)
    for (const source of sources) {
      meet(this.targets, source.term, (target) => this.superposition(source, target))
      this.sources.add(source.term, source)
    }
    return found
  }

  /**
   * Extensionality and antisymmetry conclude `x = y`, which the order never lets go first. So such a literal is also
   * resolved, out of order, with each ground disequation.
   */
  private addExtensionality(clause: ActiveClause, eligible: readonly Literal[], found: Inference[]): void {
    clause.literals.forEach((literal, at) => {
      const { atom, positive } = literal
      if (!isEquation(atom)) return
      const concludes = positive && clause.literals.length > 1 && atom.args.every(({ index }) => index >= 0)
      if (!concludes && (positive || atom.span > 0 || !eligible.includes(literal))) return
      const site = { clause, at, term: atom, side: 0 }
      for (const other of this.extensionality[positive ? 0 : 1].unifiable(atom)) {
        found.push({ partner: other.clause, draw: () => this.resolvent(site, other) })
      }
      this.extensionality[positive ? 1 : 0].add(atom, site)
    })
  }

  /** The second term's variables come after the `offset` that the first may use. */
  private unify(first: Node, second: Node, offset: number, size: number): boolean {
    this.bindings.undo(0)
    this.bindings.reserve(size)
    this.renamed = []
    return first.sort === second.sort && this.bindings.unify(first, 0, second, offset)
  }

  private unifySites(first: Site, second: Site): boolean {
    return this.unify(first.term, second.term, first.clause.span, first.clause.span + second.clause.span)
  }

  private value(term: Node, offset: number): Node {
    return this.bindings.instantiate(term, offset, this.renamed)
  }

  private instanceOf({ literals, variables, proof }: ActiveClause, offset: number): ProvedClause {
    const instances = literals.map(({ atom, positive }) => ({ atom: this.value(atom, offset), positive }))
    const values = variables.map((variable) => this.value(variable, offset))
    return { literals: instances, proof: instance(proof, variables, values) }
  }

  /** Factoring and equality resolution, which tidying the clause completes. */
  private unified(clause: ActiveClause, first: Node, second: Node): ProvedClause | undefined {
    return this.unify(first, second, 0, clause.span) ? this.instanceOf(clause, 0) : undefined
  }

  private resolvent(first: Site, second: Site): ProvedClause | undefined {
    if (!this.unifySites(first, second)) return undefined
    const [left, right] = [this.instanceOf(first.clause, 0), this.instanceOf(second.clause, first.clause.span)]
    return {
      literals: [...without(left.literals, first.at), ...without(right.literals, second.at)],
      proof: resolve(left.proof, left.literals[first.at]!, right.proof),
    }
  }

  private superposition(source: Site, target: Site): ProvedClause | undefined {
    if (!this.unifySites(source, target)) return undefined
    const equation = this.value(source.clause.literals[source.at]!.atom, 0)
    const [from, to] = [equation.args[source.side]!, equation.args[1 - source.side]!]
    if (from === to || greater(to, from)) return undefined
    const into = this.instanceOf(target.clause, source.clause.span)
    const literal = into.literals[target.at]!
    const { atom, positive } = literal
    if (isEquation(atom) && greater(atom.args[1 - target.side]!, atom.args[target.side]!)) return undefined
    const { literals, proof: other } = this.instanceOf(source.clause, 0)
    const result = this.bank.replace(atom, from, to)
    return {
      literals: [{ atom: result, positive }, ...without(into.literals, target.at), ...without(literals, source.at)],
      proof: { rule: "rewrite", premise: into.proof, literal, result, equation, leftToRight: source.side === 0, other },
    }
  }

  /** From `s = t ∨ s = u`, gives `t ≠ u ∨ s = u`. */
  private equalityFactor({ clause, at, term, side }: Site, other: Literal, shared: Node): ProvedClause | undefined {
    const unified = this.unified(clause, term, shared)
    if (unified === undefined) return undefined
    const literal = unified.literals[at]!
    const [s, t] = [literal.atom.args[side]!, literal.atom.args[1 - side]!]
    const u = this.value(other.atom.args[other.atom.args[0] === shared ? 1 : 0]!, 0)
    if (t === u) return unified
    if (greater(t, s)) return undefined
    const [equation, result] = [
      this.bank.equation(t, u),
      side === 0 ? this.bank.equation(s, u) : this.bank.equation(u, s),
    ]
    const proof: Proof = {
      rule: "rewrite",
      premise: unified.proof,
      literal,
      result,
      equation,
      leftToRight: true,
      other: undefined,
    }
    return {
      literals: [
        { atom: equation, positive: false },
        ...without(unified.literals, at),
        { atom: result, positive: true },
      ],
      proof,
    }
  }
}
