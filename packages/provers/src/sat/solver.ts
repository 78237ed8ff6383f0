// Conflict-driven clause learning. Each learnt clause keeps the chain of resolutions that gives it.
import { spend } from "@effect-hol/core"
import type { Search } from "../search.js"
import { Clause, type Literal } from "./clause.js"
import { Decisions } from "./decisions.js"
import { withElimination } from "./elimination.js"

const VISITS_PER_PAUSE = 20_000
const FIRST_RESTART = 300
const DEEPEST_MINIMIZATION = 200

const [UNSEEN, IN_CLAUSE, RESOLVED, NEEDED] = [0, 1, 2, 3]

export class Solver {
  /** Clauses looked at so far. */
  work = 0
  /** By literal: 1 if true, -1 if false, 0 if open. */
  private readonly values: number[] = []
  private readonly watchers: Clause[][] = []
  private readonly levels: number[] = []
  private readonly places: number[] = []
  private readonly reasons: (Clause | undefined)[] = []
  private readonly phases: Literal[] = []
  private readonly marks: number[] = []
  private readonly trail: Literal[] = []
  private readonly levelStarts: number[] = []
  private readonly decisions = new Decisions()
  private propagated = 0
  private readonly given: Clause[] = []
  private learnt: Clause[] = []
  private mostLearnt = 4000
  private refutation: Clause | undefined

  /** Gives its positive literal. */
  addVariable(): Literal {
    const literal = this.values.length
    this.values.push(0, 0)
    this.watchers.push([], [])
    this.levels.push(0)
    this.places.push(0)
    this.reasons.push(undefined)
    this.phases.push(literal ^ 1)
    this.marks.push(UNSEEN)
    this.decisions.addVariable()
    return literal
  }

  /** In the model that `solve` has just found. */
  isTrue(literal: Literal): boolean {
    return this.values[literal] === 1
  }

  /** The clause must not repeat a literal. */
  add(given: Clause): void {
    this.backtrack(0)
    if (this.refutation !== undefined || given.literals.some((literal) => this.values[literal] === 1)) return
    const clause = this.withoutFalse(given)
    const { literals } = clause
    if (literals.length === 0) this.refutation = clause
    else if (literals.length === 1) this.assign(literals[0]!, clause)
    else {
      this.watch(clause)
      this.given.push(clause)
    }
    for (const literal of literals) this.decisions.offer(literal >> 1)
  }

  /** Gives the empty clause, or undefined if there is a model. Clauses may be added afterwards. */
  solve(): Search<Clause | undefined> {
    return withElimination(this.search(), () =>
      this.given
        .filter(({ literals }) => !literals.some((literal) => this.isFixed(literal)))
        .map((clause) => this.withoutFalse(clause)),
    )
  }

  private isFixed(literal: Literal): boolean {
    return this.values[literal] === 1 && this.levels[literal >> 1] === 0
  }

  private *search(): Search<Clause | undefined> {
    let restartInterval = FIRST_RESTART
    let untilRestart = restartInterval
    let billed = this.work
    while (this.refutation === undefined) {
      if (this.work - billed > VISITS_PER_PAUSE) {
        spend((this.work - billed) >> 4)
        billed = this.work
        yield
      }
      const conflict = this.propagate()
      if (conflict === undefined) {
        if (untilRestart <= 0) {
          restartInterval *= 1.5
          untilRestart = restartInterval
          this.backtrack(0)
        }
        if (this.learnt.length > this.mostLearnt) this.forget()
        if (!this.decide()) return undefined
      } else if (this.levelStarts.length === 0) this.refutation = this.withoutFalse(conflict)
      else {
        this.learn(conflict)
        untilRestart--
      }
    }
    return this.refutation
  }

  /** Resolves away the literals that are false at level 0, where every reason is a unit clause. */
  private withoutFalse(clause: Clause): Clause {
    const pivots = clause.literals.filter((literal) => this.isFixed(literal ^ 1)).map((literal) => literal ^ 1)
    if (pivots.length === 0) return clause
    const rest = clause.literals.filter((literal) => !this.isFixed(literal ^ 1))
    return new Clause(rest, [clause, ...pivots.map((pivot) => this.reasons[pivot >> 1]!)], pivots)
  }

  private watch(clause: Clause): void {
    this.watchers[clause.literals[0]!]!.push(clause)
    this.watchers[clause.literals[1]!]!.push(clause)
  }

  private assign(literal: Literal, reason: Clause | undefined): void {
    const variable = literal >> 1
    const level = this.levelStarts.length
    this.reasons[variable] = level === 0 ? this.withoutFalse(reason!) : reason
    this.values[literal] = 1
    this.values[literal ^ 1] = -1
    this.levels[variable] = level
    this.places[variable] = this.trail.push(literal) - 1
  }

  private decide(): boolean {
    for (let variable = this.decisions.take(); variable !== undefined; variable = this.decisions.take()) {
      if (this.values[2 * variable] !== 0) continue
      this.levelStarts.push(this.trail.length)
      this.assign(this.phases[variable]!, undefined)
      return true
    }
    return false
  }

  private backtrack(level: number): void {
    if (this.levelStarts.length <= level) return
    this.propagated = this.levelStarts[level]!
    this.levelStarts.length = level
    while (this.trail.length > this.propagated) {
      const literal = this.trail.pop()!
      this.values[literal] = 0
      this.values[literal ^ 1] = 0
      this.phases[literal >> 1] = literal
      this.decisions.offer(literal >> 1)
    }
  }

  /** Gives a clause that has become false, if there is one. Each clause is watched at its first two literals. */
  private propagate(): Clause | undefined {
    const { values, trail } = this
    let conflict: Clause | undefined
    while (conflict === undefined && this.propagated < trail.length) {
      const falsified = trail[this.propagated++]! ^ 1
      const watching = this.watchers[falsified]!
      this.work += watching.length + 4
      let kept = 0
      for (let at = 0; at < watching.length; at++) {
        const clause = watching[at]!
        if (clause.forgotten) continue
        const { literals } = clause
        const other = literals[0]! ^ literals[1]! ^ falsified
        if (conflict === undefined && values[other] !== 1) {
          let next = 2
          while (next < literals.length && values[literals[next]!] === -1) next++
          if (next < literals.length) {
            literals[0] = other
            literals[1] = literals[next]!
            literals[next] = falsified
            this.watchers[literals[1]!]!.push(clause)
            continue
          }
          if (values[other] === -1) conflict = clause
          else this.assign(other, clause)
        }
        watching[kept++] = clause
      }
      watching.length = kept
    }
    return conflict
  }

  /** Learns the clause at the first unique implication point, and jumps back to where it forces a literal. */
  private learn(conflict: Clause): void {
    const { marks, levels, trail } = this
    const touched: number[] = []
    const earlier: Literal[] = []
    let open = 0
    let place = trail.length
    for (let clause = conflict; ; open--) {
      for (const literal of clause.literals) {
        const variable = literal >> 1
        if (marks[variable] !== UNSEEN) continue
        marks[variable] = levels[variable] === 0 ? RESOLVED : IN_CLAUSE
        touched.push(variable)
        this.decisions.bump(variable)
        if (levels[variable] === this.levelStarts.length) open++
        else if (levels[variable] !== 0) earlier.push(literal)
      }
      do place--
      while (marks[trail[place]! >> 1] === UNSEEN)
      if (open === 1) break
      marks[trail[place]! >> 1] = RESOLVED
      clause = this.reasons[trail[place]! >> 1]!
    }
    const rest = earlier.filter((literal) => !this.isImplied(literal >> 1, touched, 0))
    rest.sort((left, right) => levels[right >> 1]! - levels[left >> 1]!)
    const clause = this.derive([trail[place]! ^ 1, ...rest], conflict, touched)
    this.backtrack(rest.length === 0 ? 0 : levels[rest[0]! >> 1]!)
    if (rest.length > 0) {
      clause.glue = new Set(rest.map((literal) => levels[literal >> 1])).size
      this.watch(clause)
      this.learnt.push(clause)
    }
    this.assign(clause.literals[0]!, clause)
    this.decisions.decay()
  }

  /** Whether the variable's value follows from those of the other literals of the clause being learnt. */
  private isImplied(variable: number, touched: number[], depth: number): boolean {
    const reason = this.reasons[variable]
    if (reason === undefined || depth > DEEPEST_MINIMIZATION) return false
    for (const literal of reason.literals) {
      const other = literal >> 1
      if (other === variable) continue
      if (this.marks[other] === UNSEEN) {
        touched.push(other)
        this.marks[other] = this.isImplied(other, touched, depth + 1) ? RESOLVED : NEEDED
      }
      if (this.marks[other] === NEEDED) return false
    }
    return true
  }

  /** Resolves away all of the conflict but `literals`, latest assignment first. Clears the marks. */
  private derive(literals: Literal[], conflict: Clause, touched: readonly number[]): Clause {
    const { marks } = this
    for (const literal of literals) marks[literal >> 1] = UNSEEN
    const places: number[] = []
    const pending = [conflict]
    for (let clause = pending.pop(); clause !== undefined; clause = pending.pop()) {
      this.work += clause.literals.length
      for (const literal of clause.literals) {
        if (marks[literal >> 1] === UNSEEN) continue
        marks[literal >> 1] = UNSEEN
        places.push(this.places[literal >> 1]!)
        pending.push(this.reasons[literal >> 1]!)
      }
    }
    for (const variable of touched) marks[variable] = UNSEEN
    const pivots = places.sort((left, right) => right - left).map((place) => this.trail[place]!)
    return new Clause(literals, [conflict, ...pivots.map((pivot) => this.reasons[pivot >> 1]!)], pivots)
  }

  /** Stops watching the less useful half of the learnt clauses. */
  private forget(): void {
    const ranked = this.learnt.reverse().sort((left, right) => left.glue - right.glue)
    for (const clause of ranked.splice(ranked.length >> 1)) clause.forgotten = clause.glue > 2
    this.learnt = ranked.reverse()
    this.mostLearnt += 300
  }
}
