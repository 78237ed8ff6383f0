import type { Abs, Term, Var } from "@effect-hol/kernel"
import type { Preterms } from "../typing/preterm.js"
import { pushTo } from "../vocabulary.js"
import { isPlainName } from "../words.js"

interface Binder {
  readonly kind: "leave"
  readonly abs: Abs
  readonly outer: Binder | undefined
  uses: number
}

interface ScopeVisitor {
  /** Whether the binders and occurrences of this variable are of interest. */
  follows(variable: Var): boolean
  enter?(binder: Binder): void
  meet?(variable: Var, binder: Binder | undefined): void
  leave(binder: Binder): void
}

function walkScopes(terms: readonly Term[], visitor: ScopeVisitor): void {
  const binders = new Map<Var, Binder | undefined>()
  const pending: (Term | Binder)[] = [...terms]
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next.kind === "comb") pending.push(next.rand, next.rator)
    else if (next.kind === "var" && visitor.follows(next)) {
      const binder = binders.get(next)
      if (binder !== undefined) binder.uses++
      visitor.meet?.(next, binder)
    } else if (next.kind === "abs") {
      if (visitor.follows(next.bvar)) {
        const binder: Binder = { kind: "leave", abs: next, outer: binders.get(next.bvar), uses: 0 }
        binders.set(next.bvar, binder)
        visitor.enter?.(binder)
        pending.push(binder)
      }
      pending.push(next.body)
    } else if (next.kind === "leave") {
      binders.set(next.abs.bvar, next.outer)
      visitor.leave(next)
    }
  }
}

/** Chooses names for the variables of some terms, so that each is read as the variable that it is. */
export class Naming {
  /** By name, the first variable that has it. */
  readonly #owners: (Var | undefined)[] = []
  /** The names that several variables have, each with those of them that are free. */
  readonly #shared = new Map<string, Set<Var>>()
  /** Variables that need another name wherever they are bound. */
  readonly #renamed = new Map<Var, string | undefined>()
  readonly #variantsTried = new Map<string, number>()
  /** The variables of the open scopes whose names are shared or changed, each scope after an `undefined`. */
  readonly #scopes: (Var | undefined)[] = []
  readonly #openCounts = new Map<Var, number>()
  #usedOnce: Set<Term> | undefined

  constructor(
    private readonly preterms: Preterms,
    private readonly terms: readonly Term[],
  ) {
    const { names } = preterms
    const pending = [...terms]
    for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
      if (term.kind === "comb") pending.push(term.rand, term.rator)
      else if (term.kind === "var") this.#note(term)
      else if (term.kind === "abs") {
        if (names.readings(names.of(term.bvar.name))) this.#renamed.set(term.bvar, undefined)
        pending.push(term.body, term.bvar)
      }
    }
    if (this.#shared.size > 0) this.#avoidCapture()
  }

  #note(variable: Var): void {
    const name = this.preterms.names.of(variable.name)
    this.#owners[name] ??= variable
    if (this.#owners[name] !== variable && !this.#shared.has(variable.name)) this.#shared.set(variable.name, new Set())
  }

  #avoidCapture(): void {
    const byName = new Map<string, Binder[]>()
    walkScopes(this.terms, {
      follows: ({ name }) => this.#shared.has(name),
      enter: (binder) => pushTo(byName, binder.abs.bvar.name, binder),
      meet: (variable, binder) => {
        if (binder === undefined) this.#shared.get(variable.name)!.add(variable)
        else if (this.#renamed.has(variable)) return
        // Any other binder of the name would capture this occurrence.
        const namesakes = byName.get(variable.name) ?? []
        while (namesakes.length > 0 && namesakes.at(-1) !== binder)
          this.#renamed.set(namesakes.pop()!.abs.bvar, undefined)
      },
      leave: (binder) => {
        const namesakes = byName.get(binder.abs.bvar.name)!
        if (namesakes.at(-1) === binder) namesakes.pop()
      },
    })
  }

  /** Whether the abstraction's variable occurs just once in its body. */
  usesOnce(abstraction: Term): boolean {
    if (this.#usedOnce === undefined) {
      const found = new Set<Term>()
      walkScopes(this.terms, { follows: () => true, leave: ({ abs, uses }) => uses === 1 && found.add(abs) })
      this.#usedOnce = found
    }
    return this.#usedOnce.has(abstraction)
  }

  enter(variables: readonly Var[]): void {
    this.#scopes.push(undefined)
    for (const variable of variables) {
      if (!this.#shared.has(variable.name) && !this.#renamed.has(variable)) continue
      this.#scopes.push(variable)
      this.#openCounts.set(variable, (this.#openCounts.get(variable) ?? 0) + 1)
    }
  }

  /** Closes the innermost scope. */
  leave(): void {
    for (let variable = this.#scopes.pop(); variable !== undefined; variable = this.#scopes.pop()) {
      this.#openCounts.set(variable, this.#openCounts.get(variable)! - 1)
    }
  }

  /** Whether the variable is free here, and another free variable has its name. */
  isApart(variable: Var): boolean {
    return (this.#shared.get(variable.name)?.size ?? 0) > 1 && !this.#openCounts.get(variable)
  }

  nameOf(variable: Var): string {
    if (!this.#renamed.has(variable) || !this.#openCounts.get(variable)) return variable.name
    const name = this.#renamed.get(variable) ?? this.#variant(variable)
    this.#renamed.set(variable, name)
    return name
  }

  #variant(variable: Var): string {
    const { names, vocabulary } = this.preterms
    const stem = isPlainName(`${variable.name}'`) ? variable.name : "v"
    for (let count = (this.#variantsTried.get(stem) ?? 0) + 1; ; count++) {
      const text = count <= 2 ? stem + "'".repeat(count) : `${stem}'${count}`
      const name = names.of(text)
      if (this.#owners[name] || names.readings(name) || vocabulary.isOperator(text)) continue
      this.#variantsTried.set(stem, count)
      this.#owners[name] = variable
      return text
    }
  }
}
