import type { Sequent } from "@effect-hol/basics"
import { type HOLContext, spend } from "@effect-hol/core"
import type { LazyTheorem } from "@effect-hol/ext"
import { aconv, type Term } from "@effect-hol/kernel"
import { findMatch, subterms } from "@effect-hol/logic/internal"
import { namedTheorems } from "@effect-hol/theory"

export type Query =
  /** The name contains the text, or matches the expression. */
  | { readonly name: string | RegExp }
  /** A subterm of the conclusion is an instance of the pattern. */
  | { readonly pattern: Term }
  /** A subterm of the conclusion is this term, up to the names of bound variables. */
  | { readonly exactly: Term }
  | { readonly not: Query }

function someSubterm(root: Term, test: (term: Term) => boolean): boolean {
  for (const term of subterms(root)) {
    spend()
    if (test(term)) return true
  }
  return false
}

/** The statement is read only if the query is about it. Throws at a limit. */
export function fitsQuery(query: Query, name: string, statement: () => Sequent): boolean {
  if ("not" in query) return !fitsQuery(query.not, name, statement)
  if ("name" in query) return typeof query.name === "string" ? name.includes(query.name) : name.search(query.name) >= 0
  const { concl } = statement()
  if ("exactly" in query) return someSubterm(concl, (term) => aconv(term, query.exactly))
  return someSubterm(concl, (term) => findMatch([], query.pattern, term) !== undefined)
}

/** The named theorems, without the lemmas that procedures keep for themselves, such as `arith.semiring`. */
export function listedTheorems(context: HOLContext): [name: string, theorem: LazyTheorem][] {
  return namedTheorems(context).filter(([name]) => !/^[a-z]+\./.test(name))
}
