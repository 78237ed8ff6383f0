// Recognises the encodings that bind variables.

import { type Recursion, recurse } from "@effect-hol/basics/internal"
import { spend } from "@effect-hol/core"
import { type Term, type Var, vfreeIn } from "@effect-hol/kernel"
import { limitDepth } from "./depth.js"
import { argsOf, type Recognise } from "./literals.js"

/** `\pattern. body`. The pattern may be a plain variable. */
export interface PatternAbs {
  readonly pattern: Term
  /** The variables that it binds. */
  readonly variables: readonly Var[]
  readonly body: Term
}

export interface LetParts {
  readonly bindings: readonly { readonly pattern: Term; readonly value: Term }[]
  readonly body: Term
}

/** Under a long run of binders the work is quadratic, so it counts against a budget. */
const MANY_VARIABLES = 64

/** Finds free variables in the order of their last occurrences, which is the order in which notation binds them. */
export class FreeVariables {
  readonly #inAbstraction = new Map<Term, readonly Var[]>()

  of(term: Term): readonly Var[] {
    return recurse(this.#scan(term), limitDepth)
  }

  *#scan(root: Term): Recursion<readonly Var[]> {
    const found = new Set<Var>()
    const seen = new Set<Term>()
    const pending = [root]
    for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
      if (seen.has(term)) continue
      seen.add(term)
      if (term.kind === "comb") pending.push(term.rator, term.rand)
      else if (term.kind === "var") found.add(term)
      else if (term.kind === "abs") {
        const { bvar } = term
        const inner = this.#inAbstraction.get(term) ?? (yield this.#scan(term.body)).filter((each) => each !== bvar)
        this.#inAbstraction.set(term, inner)
        if (inner.length > MANY_VARIABLES) spend(inner.length)
        for (const variable of inner.toReversed()) found.add(variable)
      }
    }
    return [...found].reverse()
  }
}

export function stripQuantifier(is: Recognise, term: Term, name: string): { variables: Var[]; body: Term } {
  const variables: Var[] = []
  let body = term
  for (; body.kind === "comb" && is(body.rator, name) && body.rand.kind === "abs"; body = body.rand.body) {
    variables.push(body.rand.bvar)
  }
  return { variables, body }
}

/** `GABS (\f. !variables. GEQ (f pattern) body)`. Whether `f` occurs anywhere else is for the caller to check. */
export function gabsOf(is: Recognise, term: Term): (PatternAbs & { readonly hidden: Var }) | undefined {
  if (term.kind !== "comb" || !is(term.rator, "GABS") || term.rand.kind !== "abs") return undefined
  const hidden = term.rand.bvar
  const { variables, body: equation } = stripQuantifier(is, term.rand.body, "!")
  const [applied, body] = argsOf(is, equation, "GEQ", 2) ?? []
  if (applied?.kind !== "comb" || applied.rator !== hidden || variables.includes(hidden)) return undefined
  return { hidden, variables, pattern: applied.rand, body: body! }
}

export function patternAbsOf(is: Recognise, term: Term): PatternAbs | undefined {
  if (term.kind === "abs") return { pattern: term.bvar, variables: [term.bvar], body: term.body }
  const parts = gabsOf(is, term)
  if (parts === undefined || vfreeIn(parts.hidden, parts.pattern) || vfreeIn(parts.hidden, parts.body)) return undefined
  return { pattern: parts.pattern, variables: parts.variables, body: parts.body }
}

/** `LET (\p1 ... pn. LET_END body) v1 ... vn`, given as the arguments of `LET`. There may be more of those. */
export function letOf(
  is: Recognise,
  args: readonly Term[],
  open: (term: Term) => PatternAbs | undefined,
): { readonly bindings: (PatternAbs & { readonly value: Term })[]; readonly body: Term } | undefined {
  const bindings: (PatternAbs & { readonly value: Term })[] = []
  for (const value of args.slice(1)) {
    const abstraction = open(bindings.at(-1)?.body ?? args[0]!)
    if (abstraction === undefined) return undefined
    bindings.push({ ...abstraction, value })
    const body = argsOf(is, abstraction.body, "LET_END", 1)?.[0]
    if (body !== undefined) return { bindings, body }
  }
  return undefined
}
