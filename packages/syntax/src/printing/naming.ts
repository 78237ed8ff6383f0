import { type Abs, type Const, type Term, typeMatch, type Var } from "@effect-hol/kernel"
import { pushTo, type Vocabulary } from "../vocabulary.js"
import { isPlainName } from "../words.js"

interface Binder {
  readonly kind: "leave"
  readonly abs: Abs
  readonly outer: Binder | undefined
  uses: number
}

/** Chooses names for the variables of some terms, so that each is read as the variable that it is. */
export class Naming {
  /** How often each abstraction uses its variable. */
  readonly uses = new Map<Term, number>()
  readonly #free = new Map<string, Set<Var>>()
  readonly #taken = new Set<string>()
  /** Variables that need another name wherever they are bound. */
  readonly #renamed = new Map<Var, string | undefined>()
  readonly #variantsTried = new Map<string, number>()
  readonly #open = new Map<Var, number>()

  constructor(
    private readonly vocabulary: Vocabulary,
    terms: readonly Term[],
  ) {
    const byVariable = new Map<Var, Binder | undefined>()
    const byName = new Map<string, Binder[]>()
    const pending: (Term | Binder)[] = [...terms]
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (next.kind === "comb") pending.push(next.rand, next.rator)
      else if (next.kind === "var") this.#meet(next, byVariable.get(next), byName.get(next.name) ?? [])
      else if (next.kind === "abs") {
        const { bvar } = next
        const binder: Binder = { kind: "leave", abs: next, outer: byVariable.get(bvar), uses: 0 }
        this.#taken.add(bvar.name)
        if (vocabulary.readings(bvar.name) !== undefined) this.#renamed.set(bvar, undefined)
        byVariable.set(bvar, binder)
        pushTo(byName, bvar.name, binder)
        pending.push(binder, next.body)
      } else if (next.kind === "leave") {
        const namesakes = byName.get(next.abs.bvar.name)!
        if (namesakes.at(-1) === next) namesakes.pop()
        byVariable.set(next.abs.bvar, next.outer)
        this.uses.set(next.abs, next.uses)
      }
    }
  }

  #meet(variable: Var, binder: Binder | undefined, namesakes: Binder[]): void {
    if (binder !== undefined) binder.uses++
    else {
      this.#taken.add(variable.name)
      this.#free.set(variable.name, (this.#free.get(variable.name) ?? new Set<Var>()).add(variable))
    }
    if (binder !== undefined && this.#renamed.has(variable)) return
    // Any other binder of the name would capture this occurrence.
    while (namesakes.length > 0 && namesakes.at(-1) !== binder) this.#renamed.set(namesakes.pop()!.abs.bvar, undefined)
  }

  enter(variables: readonly Var[]): void {
    for (const variable of variables) this.#open.set(variable, (this.#open.get(variable) ?? 0) + 1)
  }

  leave(variables: readonly Var[]): void {
    for (const variable of variables) this.#open.set(variable, this.#open.get(variable)! - 1)
  }

  /** Whether the variable is free here, and another free variable has its name. */
  isApart(variable: Var): boolean {
    return !this.#open.get(variable) && (this.#free.get(variable.name)?.size ?? 0) > 1
  }

  nameOf(variable: Var): string {
    if (!this.#open.get(variable) || !this.#renamed.has(variable)) return variable.name
    const name = this.#renamed.get(variable) ?? this.#variant(isPlainName(`${variable.name}'`) ? variable.name : "v")
    this.#renamed.set(variable, name)
    return name
  }

  #variant(stem: string): string {
    for (let count = (this.#variantsTried.get(stem) ?? 0) + 1; ; count++) {
      const name = count <= 2 ? stem + "'".repeat(count) : `${stem}'${count}`
      if (this.#taken.has(name) || this.vocabulary.readings(name) || this.vocabulary.isOperator(name)) continue
      this.#variantsTried.set(stem, count)
      this.#taken.add(name)
      return name
    }
  }
}

/** An unquoted name for the constant, with the meaning of that name which it is. */
export function symbolFor(
  vocabulary: Vocabulary,
  term: Const,
  overloading: boolean,
): { readonly symbol: string; readonly meaning: Const } | undefined {
  const symbols = [
    ...vocabulary.symbolsFor(term.constant).map(({ symbol }) => symbol),
    vocabulary.nameOf(term.constant),
  ]
  for (const symbol of symbols) {
    const readings = vocabulary.readings(symbol) ?? []
    const meaning = readings.find(({ type }) => type === term.type || typeMatch(type, term.type))
    if (meaning?.constant !== term.constant || !isPlainName(symbol)) continue
    if (overloading || readings.length === 1) return { symbol, meaning }
  }
  return undefined
}
