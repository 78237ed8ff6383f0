// What the active clauses make redundant: rewriting with unit equations, subsumption, and cutting off literals.
import { type ProvedClause, resolve } from "../first-order/proof.js"
import { type Bank, isEquation, type Literal, type Node, variablesIn } from "../first-order/terms.js"
import { type ActiveClause, maskOf, tidy } from "./clause.js"
import { Matcher } from "./matching.js"
import { greater } from "./ordering.js"
import { TermIndex } from "./term-index.js"

interface Rule {
  readonly clause: ActiveClause
  readonly from: Node
  readonly to: Node
  /** Whether every instance goes down in the order. Otherwise each is checked. */
  readonly oriented: boolean
}

function rulesOf(clause: ActiveClause): Rule[] {
  const { atom, positive } = clause.literals[0]!
  if (clause.literals.length > 1 || !positive || !isEquation(atom)) return []
  return [0, 1].flatMap((side) => {
    const [from, to] = [atom.args[side]!, atom.args[1 - side]!]
    const bindsAll = variablesIn([{ atom: from, positive }]).length === clause.variables.length
    return bindsAll && from.index < 0 && !greater(to, from) ? [{ clause, from, to, oriented: greater(from, to) }] : []
  })
}

export class Simplifier {
  private readonly matcher: Matcher
  private readonly rules: TermIndex<Rule>
  private readonly units: TermIndex<{ readonly clause: ActiveClause }>
  private active: ActiveClause[] = []
  /** Marks the terms that the present rules leave alone. It is 0, like a new term's mark, while there are none. */
  private epoch = 0

  constructor(private readonly bank: Bank) {
    this.matcher = new Matcher(bank)
    this.rules = new TermIndex(bank)
    this.units = new TermIndex(bank)
  }

  /** Takes the clause on. Retires the clauses that it subsumes or simplifies, and gives those of the second kind. */
  add(clause: ActiveClause): ActiveClause[] {
    const { literals } = clause
    const rules = rulesOf(clause)
    const simplifiable: ActiveClause[] = []
    this.bank.work += this.active.length
    for (const other of this.active) {
      const mayEmbed = (clause.mask & ~other.mask) === 0 && literals.length <= other.literals.length
      const opposed = mayEmbed ? this.matcher.embed(literals, other.literals) : undefined
      other.retired =
        opposed !== undefined || rules.some((rule) => other.literals.some(({ atom }) => this.reduces(rule, atom)))
      if (other.retired && opposed !== -1) simplifiable.push(other)
    }
    this.active = this.active.filter(({ retired }) => !retired)
    this.active.push(clause)
    for (const rule of rules) this.rules.add(rule.from, rule)
    if (rules.length > 0) this.epoch = this.bank.stamp()
    if (literals.length === 1) {
      const { atom } = literals[0]!
      this.units.add(atom, { clause })
      if (isEquation(atom)) this.units.add(this.bank.flip(atom), { clause })
    }
    return simplifiable
  }

  /** With unit clauses only, which is cheap. Gives undefined for a redundant clause. */
  simplify(given: ProvedClause): ProvedClause | undefined {
    const tidied = tidy(this.bank, given)
    let clause = tidied && this.rewrite(tidied)
    if (clause !== undefined && clause !== tidied) clause = tidy(this.bank, clause)
    for (const literal of clause?.literals ?? []) {
      if (literal.positive && isEquation(literal.atom) && this.followsInContext(literal.atom)) return undefined
      for (const { clause: unit } of this.units.generalizations(literal.atom)) {
        const opposed = this.matcher.embed(unit.literals, [literal])
        if (opposed === -1) return undefined
        if (opposed === undefined) continue
        clause = this.cut(clause!, literal, unit)
        break
      }
    }
    return clause
  }

  /** With all the active clauses. */
  simplifyFully(given: ProvedClause): ProvedClause | undefined {
    let clause = this.simplify(given)
    if (clause === undefined || clause.literals.length < 2) return clause
    const absent = ~maskOf(clause.literals)
    this.bank.work += this.active.length >> 1
    for (const other of this.active) {
      const { length } = other.literals
      if ((other.mask & absent) !== 0 || length === 1 || length > clause.literals.length) continue
      const opposed = this.matcher.embed(other.literals, clause.literals)
      if (opposed === -1) return undefined
      if (opposed !== undefined) clause = this.cut(clause, clause.literals[opposed]!, other)
    }
    return clause
  }

  /** Resolves `literal` away with the instance of `other` that has just been embedded in the clause. */
  private cut(clause: ProvedClause, literal: Literal, other: ActiveClause): ProvedClause {
    let proof = this.matcher.instanceOf(other)
    for (const { atom: pattern, positive } of other.literals) {
      const atom = this.matcher.instantiate(pattern)
      const isMirrored = isEquation(atom) && !clause.literals.some((known) => known.atom === atom)
      if (isMirrored) proof = { rule: "flip", premise: proof, literal: { atom, positive } }
    }
    return {
      literals: clause.literals.filter((known) => known !== literal),
      proof: resolve(clause.proof, literal, proof),
    }
  }

  /** Whether the sides differ in one place only, and there by an instance of a unit equation. */
  private followsInContext(equation: Node): boolean {
    let [left, right] = equation.args as [Node, Node]
    while (left.symbol === right.symbol && left.index < 0) {
      const others = right.args
      const differing = left.args.flatMap((arg, at) => (arg === others[at] ? [] : [at]))
      if (differing.length !== 1) return false
      left = left.args[differing[0]!]!
      right = others[differing[0]!]!
      const inner = [{ atom: this.bank.equation(left, right), positive: true }]
      const units = this.units.generalizations(inner[0]!.atom)
      if (units.some(({ clause }) => this.matcher.embed(clause.literals, inner) === -1)) return true
    }
    return false
  }

  /** Leaves the match in the matcher. */
  private applies({ from, to, oriented }: Rule, term: Node): boolean {
    this.matcher.undo()
    return this.matcher.match(from, term) && (oriented || greater(term, this.matcher.instantiate(to)))
  }

  private reduces(rule: Rule, term: Node): boolean {
    if ((rule.from.mask & ~term.mask) !== 0 || term.weight < rule.from.weight) return false
    return this.applies(rule, term) || term.args.some((arg) => this.reduces(rule, arg))
  }

  /** The rule for an innermost subterm that can be rewritten. */
  private findRule(term: Node): Rule | undefined {
    if (term.index >= 0 || term.normalFor === this.epoch) return undefined
    for (const arg of term.args) {
      const rule = this.findRule(arg)
      if (rule !== undefined) return rule
    }
    for (const rule of this.rules.generalizations(term)) if (this.applies(rule, term)) return rule
    term.normalFor = this.epoch
    return undefined
  }

  private rewrite(clause: ProvedClause): ProvedClause {
    if (this.epoch === 0) return clause
    const { matcher } = this
    let { proof } = clause
    const literals = clause.literals.map((start) => {
      let literal = start
      for (let rule = this.findRule(literal.atom); rule !== undefined; rule = this.findRule(literal.atom)) {
        const stated = rule.clause.literals[0]!.atom
        const [equation, leftToRight] = [matcher.instantiate(stated), stated.args[0] === rule.from]
        const [from, to] = leftToRight ? equation.args : [equation.args[1], equation.args[0]]
        const result = this.bank.replace(literal.atom, from!, to!)
        proof = {
          rule: "rewrite",
          premise: proof,
          literal,
          result,
          equation,
          leftToRight,
          other: matcher.instanceOf(rule.clause),
        }
        literal = { atom: result, positive: literal.positive }
      }
      return literal
    })
    return proof === clause.proof ? clause : { literals, proof }
  }
}
