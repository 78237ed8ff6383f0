// Recognises the encodings that bind variables.
import { frees, type Term, type Var, vfreeIn } from "@effect-hol/kernel"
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

/** The order in which notation binds a pattern's variables. */
export function freesByLastOccurrence(root: Term): Var[] {
  const wanted = new Set(frees(root))
  const found: Var[] = []
  const seen = new Set<Term>()
  const pending = [root]
  for (let term = pending.pop(); term !== undefined && wanted.size > 0; term = pending.pop()) {
    if (seen.has(term)) continue
    seen.add(term)
    if (term.kind === "comb") pending.push(term.rator, term.rand)
    else if (term.kind === "abs") pending.push(term.body)
    else if (term.kind === "var" && wanted.delete(term)) found.push(term)
  }
  return found.reverse()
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

/** `LET (\p1 ... pn. LET_END body) v1 ... vn`, given as the arguments of `LET`. */
export function letOf<Abstraction extends PatternAbs>(
  is: Recognise,
  [first, ...values]: readonly Term[],
  open: (term: Term) => Abstraction | undefined,
): { readonly bindings: (Abstraction & { readonly value: Term })[]; readonly body: Term } | undefined {
  if (first === undefined || values.length === 0) return undefined
  const bindings: (Abstraction & { readonly value: Term })[] = []
  let rest = first
  for (const value of values) {
    const abstraction = open(rest)
    if (abstraction === undefined) return undefined
    bindings.push({ ...abstraction, value })
    rest = abstraction.body
  }
  const body = argsOf(is, rest, "LET_END", 1)?.[0]
  return body && { bindings, body }
}
