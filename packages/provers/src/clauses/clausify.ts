import { SYM } from "@effect-hol/basics"
import { CUT } from "@effect-hol/basics/internal"
import { spend } from "@effect-hol/core"
import type { Term, Theorem } from "@effect-hol/kernel"
import { clash, concluder, type Signed } from "../signed.js"
import { carry } from "./atoms.js"
import type { Consequence } from "./consequence.js"
import { liftAbstractions } from "./lambdas.js"
import { onDemand } from "./on-demand.js"
import { analyseFormula, instanceOf, isGeneral } from "./quantifiers.js"
import { abbreviate, universal } from "./symbols.js"

/** A clause whose atoms are terms of the logic. */
export interface TermClause {
  readonly literals: readonly Signed[]
  /** `F`, from the formula that the clause came from and the opposites of its literals. */
  readonly prove: () => Theorem
}

/** A disjunction that would multiply out to more clauses than this gets a name for its larger side. */
const MOST_PRODUCTS = 24

type Table = WeakMap<Term, readonly TermClause[]>

class BySign {
  constructor(
    private readonly denied: Table = new Map(),
    private readonly affirmed: Table = new Map(),
  ) {}

  remember({ formula, positive }: Signed, compute: () => readonly TermClause[]): readonly TermClause[] {
    const table = positive ? this.affirmed : this.denied
    let clauses = table.get(formula)
    if (clauses === undefined) {
      clauses = compute()
      table.set(formula, clauses)
    }
    return clauses
  }
}

class Clausifier {
  /** The clauses that say what the names of subformulas imply. */
  readonly definitions: TermClause[] = []
  private readonly known = new BySign()
  private readonly names = new BySign()
  private variables = 0

  clausesOf(part: Signed): readonly TermClause[] {
    return this.known.remember(part, () => {
      spend()
      const { formula, positive } = part
      const consequences =
        analyseFormula(formula, positive) ??
        (isGeneral(formula, positive)
          ? [instanceOf(formula, positive, universal(this.variables++, formula.rand.bvar.type))]
          : liftAbstractions(formula, positive))
      if (consequences === undefined) return [{ literals: [part], prove: onDemand(() => clash(formula)) }]
      return consequences.flatMap((consequence) => this.multiplyOut(consequence))
    })
  }

  private multiplyOut({ cases, prove }: Consequence): readonly TermClause[] {
    const [first, second] = cases
    if (first === undefined) return [{ literals: [], prove }]
    let lefts = this.clausesOf(first)
    if (second === undefined) {
      return lefts.map((clause) => ({ literals: clause.literals, prove: onDemand(() => CUT(prove(), clause.prove())) }))
    }
    let rights = this.clausesOf(second)
    const isLarge = (): boolean => lefts.length * rights.length > Math.max(MOST_PRODUCTS, lefts.length + rights.length)
    if (isLarge() && lefts.length > rights.length) lefts = this.named(first)
    if (isLarge()) rights = this.named(second)
    return lefts.flatMap((left) => {
      const secondHolds = onDemand(() => {
        const isAtom = left.literals.length === 1 && left.literals[0]!.formula === first.formula
        return isAtom ? prove() : CUT(concluder(first.formula, !first.positive)(left.prove()), prove())
      })
      spend(rights.length)
      return rights.map((right) => ({
        literals: [...left.literals, ...right.literals],
        prove: onDemand(() => CUT(secondHolds(), right.prove())),
      }))
    })
  }

  private named(part: Signed): readonly TermClause[] {
    return this.names.remember(part, () => {
      const { positive } = part
      const { short, unfold } = abbreviate(part.formula)
      const unfolded = onDemand(() => carry(unfold(), positive))
      for (const { literals, prove } of this.clausesOf(part)) {
        this.definitions.push({
          literals: [{ formula: short, positive: !positive }, ...literals],
          prove: onDemand(() => CUT(unfolded(), prove())),
        })
      }
      const prove = onDemand(() => CUT(carry(SYM(unfold()), positive), clash(short)))
      return [{ literals: [{ formula: short, positive }], prove }]
    })
  }
}

const clauseForms = new BySign(new WeakMap(), new WeakMap())

/** The clauses of a signed formula. They are kept while the formula lives, so a lemma is converted once. */
export function clausify(whole: Signed): readonly TermClause[] {
  return clauseForms.remember(whole, () => {
    const clausifier = new Clausifier()
    return [...clausifier.clausesOf(whole), ...clausifier.definitions]
  })
}
