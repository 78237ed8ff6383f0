// A definitional encoding in which each subformula is its own name, so that there are no definitions to discharge.
import { CUT, TermMap } from "@effect-hol/basics/internal"
import { spend } from "@effect-hol/core"
import type { Term, Theorem } from "@effect-hol/kernel"
import type { Analysis, Consequence } from "../clauses/consequence.js"
import type { Search } from "../search.js"
import { clash, type Signed } from "../signed.js"
import { Clause, givenClause, type Literal, NO_LITERAL } from "./clause.js"
import { replayResolutions } from "./replay.js"
import { Solver } from "./solver.js"

/** A longer disjunction is cut into clauses of this many literals, which keeps hypothesis lists short. */
const LONGEST_CLAUSE = 48

export class Encoding {
  readonly solver: Solver = new Solver()
  /** What each variable stands for. */
  readonly formulas: Term[] = []
  /** For each literal that a root can require: its clauses, less its own opposite, or undefined for a leaf. */
  readonly meanings: Map<Literal, readonly (readonly Literal[])[] | undefined> = new Map()
  private readonly variables = new TermMap<Literal>()
  private readonly consequences = new Map<Literal, readonly Consequence[] | undefined>()
  private readonly pending: Literal[] = []

  constructor(private readonly analyse: Analysis) {}

  signed(literal: Literal): Signed {
    return { formula: this.formulas[literal >> 1]!, positive: (literal & 1) === 0 }
  }

  /** Adds a consequence with one case, and all that it means. Gives that case. */
  *assert(fact: Consequence): Search<Literal> {
    const clause = this.clauseOf(fact, [])
    const root = clause.literals[0]!
    this.solver.add(clause)
    this.pending.push(root)
    for (let count = 1; this.pending.length > 0; count++) {
      this.define(this.pending.pop()!)
      if (count % 128 === 0) yield
    }
    return root
  }

  replay(empty: Clause): Search<Theorem> {
    return replayResolutions(empty, this.formulas)
  }

  private literalOf({ formula, positive }: Signed): Literal {
    let literal = this.variables.get(formula)
    if (literal === undefined) {
      literal = this.solver.addVariable()
      this.variables.set(formula, literal)
      this.formulas.push(formula)
    }
    return positive ? literal : literal ^ 1
  }

  private clauseOf({ cases, prove }: Consequence, guard: readonly Literal[]): Clause {
    const literals = [...guard, ...cases.map((part) => this.literalOf(part))]
    const conclusion = cases.length === 0 ? NO_LITERAL : literals.at(-1)!
    const distinct = [...new Set(literals)]
    if (distinct.length === literals.length) return givenClause(literals, { conclusion, prove })
    return givenClause(distinct, { conclusion: NO_LITERAL, prove: () => CUT(prove(), clash(cases.at(-1)!.formula)) })
  }

  private consequencesOf(literal: Literal): readonly Consequence[] | undefined {
    if (!this.consequences.has(literal)) {
      spend()
      this.consequences.set(literal, this.analyse(this.formulas[literal >> 1]!, (literal & 1) === 0))
    }
    return this.consequences.get(literal)
  }

  private define(literal: Literal): void {
    if (this.meanings.has(literal)) return
    const consequences = this.consequencesOf(literal)
    const meaning = consequences?.map((consequence) => {
      const plain = this.clauseOf(consequence, [literal ^ 1])
      const clause = consequences.length === 1 ? this.flatten(plain) : plain
      const cases = clause.literals.filter((other) => other !== (literal ^ 1))
      this.solver.add(clause)
      return cases
    })
    this.meanings.set(literal, meaning)
    if (meaning !== undefined) this.pending.push(...meaning.flat().reverse())
  }

  /** Resolves away the disjunctions inside a disjunction, where nothing else has used them so far. */
  private flatten(clause: Clause): Clause {
    const premises = [clause]
    const pivots: Literal[] = []
    const met = new Set(clause.literals)
    const literals = clause.literals.slice(0, 1)
    const open = clause.literals.slice(1).reverse()
    for (let literal = open.pop(); literal !== undefined; literal = open.pop()) {
      const unused = met.size < 2 * LONGEST_CLAUSE && !this.consequences.has(literal)
      const inner = unused ? this.consequencesOf(literal) : undefined
      const expansion = inner?.length === 1 ? this.clauseOf(inner[0]!, [literal ^ 1]) : undefined
      const cases = expansion?.literals.slice(1)
      if (cases === undefined || cases.some((other) => pivots.includes(other ^ 1))) literals.push(literal)
      else {
        premises.push(expansion!)
        pivots.push(literal ^ 1)
        open.push(...cases.filter((other) => !met.has(other)).reverse())
        for (const other of cases) met.add(other)
      }
    }
    return pivots.length === 0 ? clause : new Clause(literals, premises, pivots)
  }
}
