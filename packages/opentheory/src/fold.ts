import type { Term } from "@effect-hol/kernel"

/**
 * Computes a result for each distinct subterm from those of its parts: operator and operand, or variable and body.
 * Depth and sharing are harmless. Pass `results` to share them between calls.
 */
export function foldTerm<A>(
  root: Term,
  visit: (term: Term, first?: A, second?: A) => A,
  results: Map<Term, A> = new Map(),
): A {
  const pending = [root]
  for (let term = pending.at(-1); term !== undefined; term = pending.at(-1)) {
    if (results.has(term)) pending.pop()
    else if (term.kind === "var" || term.kind === "const") results.set(term, visit(term))
    else {
      const [first, second] = term.kind === "comb" ? [term.rator, term.rand] : [term.bvar, term.body]
      if (results.has(first) && results.has(second))
        results.set(term, visit(term, results.get(first), results.get(second)))
      else pending.push(second, first)
    }
  }
  return results.get(root) as A
}
