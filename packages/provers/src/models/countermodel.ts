import { spend } from "@effect-hol/core"
import { boolType, frees, isFunType, type Term, type Type, typeVarsInTerm, type Var } from "@effect-hol/kernel"
import { stripForall } from "@effect-hol/logic"
import type { Search } from "../search.js"
import { type Cell, Model, OPEN, Unmodelled } from "./evaluate.js"

/** What makes a formula false, as text: for each variable its value, and for each type variable (`:A`) its elements. */
export type Counterexample = Readonly<Record<string, string>>

const LARGEST_DOMAIN = 6
const MOST_SHAPES = 60
const MOST_WORK_PER_EVALUATION = 100_000
const MOST_WORK_PER_SHAPE = 1_000_000
const MOST_ROWS_SHOWN = 4096

/** Sizes for `count` type variables, smallest models first. */
function shapes(count: number): number[][] {
  const found = new Map([["", Array<number>(count).fill(1)]])
  for (const shape of found.values()) {
    const larger = shape.map((_, grown) => shape.map((size, at) => (at === grown ? size + 1 : size)))
    for (const next of larger)
      if (found.size < MOST_SHAPES && Math.max(...next) <= LARGEST_DOMAIN) found.set(next.join(), next)
  }
  // With many type variables, growing one at a time would never give them all a second element.
  for (const size of count > 1 ? [2, 3] : []) found.set(Array(count).fill(size).join(), Array(count).fill(size))
  return [...found.values()]
}

/** Backtracks over the cells that the formula's value turns on, until it is false. */
function* falsify(model: Model, formula: Term): Search<boolean> {
  const fixed: Cell[] = []
  for (let [work, due] = [0, 0]; work < MOST_WORK_PER_SHAPE; work += model.work) {
    const value = model.evaluate(formula)
    spend(1 + (model.work >> 4))
    if (work >= due) {
      due = work + 1000
      yield
    }
    if (value === 0) return true
    if (value === OPEN) fixed.push(model.wanted!)
    for (;;) {
      const cell = fixed.at(-1)
      if (cell === undefined) return false
      const table = model.tableOf(cell.variable)
      const next = (table.get(cell.place) ?? -1) + 1
      table.set(cell.place, next)
      if (next < cell.size) break
      table.delete(cell.place)
      fixed.pop()
    }
  }
  return false
}

function showValue(model: Model, value: number, type: Type): string {
  if (!isFunType(type)) return type === boolType ? "FT"[value]! : String(value)
  const base = model.sizeOf(type.range)
  return showTable(model, type.domain, (at) => showValue(model, Math.floor(value / base ** at) % base, type.range))
}

function showTable(model: Model, domain: Type, result: (argument: number) => string): string {
  const rows = Array.from(
    { length: model.sizeOf(domain) },
    (_, at) => `${showValue(model, at, domain)} -> ${result(at)}`,
  )
  return `{${rows.join(", ")}}`
}

function showVariable(model: Model, variable: Var): string {
  const show = (type: Type, place: number, rows: number): string => {
    if (rows > MOST_ROWS_SHOWN) throw new Unmodelled()
    if (!isFunType(type)) return showValue(model, model.tableOf(variable).get(place) ?? 0, type)
    const size = model.sizeOf(type.domain)
    return showTable(model, type.domain, (at) => show(type.range, place * size + at, rows * size))
  }
  return show(variable.type, 0, 1)
}

/** Pairs each variable's name with its value. Variables of one name are told apart by primes. */
export function counterexampleOf(values: Iterable<readonly [name: string, value: string]>): Counterexample {
  const named = new Map<string, string>()
  for (let [name, value] of values) {
    while (named.has(name)) name += "'"
    named.set(name, value)
  }
  return Object.fromEntries(named)
}

/**
 * Looks for small sets for the type variables, and values for the free and outermost universal variables, that make
 * the formula false. Only the connectives, quantifiers, conditional and equality are given a meaning. Where the value
 * would depend on any other constant or type, there is no answer.
 */
export function* findCountermodel(formula: Term): Search<Counterexample | undefined> {
  const { body } = stripForall(formula)
  const types = typeVarsInTerm(body)
  for (const shape of shapes(types.length)) {
    const model = new Model(new Map(types.map((type, at) => [type, shape[at]!])), MOST_WORK_PER_EVALUATION)
    try {
      if (!(yield* falsify(model, body))) continue
      model.complete = true
      if (model.evaluate(body) !== 0) continue
      return counterexampleOf([
        ...types.map(
          ({ name }, at) => [`:${name}`, `{${Array.from({ length: shape[at]! }, (_, n) => n).join(", ")}}`] as const,
        ),
        ...frees(body).map((variable) => [variable.name, showVariable(model, variable)] as const),
      ])
    } catch (thrown) {
      if (!(thrown instanceof Unmodelled)) throw thrown
    }
  }
  return undefined
}
