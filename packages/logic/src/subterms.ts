import { failRule, type Sequent, variant } from "@effect-hol/basics"
import { type Recursion, recurse, TermMap } from "@effect-hol/basics/internal"
import { contextNow, spend } from "@effect-hol/core"
import {
  aconv,
  frees,
  mkAbs,
  mkComb,
  mkVar,
  type Term,
  type Var,
  variablesOf,
  vfreeIn,
  vsubst,
} from "@effect-hol/kernel"
import { findConstant } from "@effect-hol/theory"

/** The subterms, outermost and leftmost first. `enter` says whether to look inside one. */
export function* subterms(root: Term, enter: (term: Term) => boolean = () => true): Generator<Term> {
  const pending = [root]
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    spend()
    yield term
    if (term.kind === "comb" && enter(term)) pending.push(term.rand, term.rator)
    else if (term.kind === "abs" && enter(term)) pending.push(term.body)
  }
}

/** The first subterm that passes the test. Fails if there is none. */
export function findTerm(test: (term: Term) => boolean, root: Term): Term {
  for (const term of subterms(root)) if (test(term)) return term
  return failRule("findTerm", "no subterm passes the test", root)
}

/** The distinct subterms that pass the test. */
export function findTerms(test: (term: Term) => boolean, root: Term): Term[] {
  const seen = new TermMap<true>()
  return [...subterms(root)].filter((term) => test(term) && seen.set(term, true))
}

/** Whether `part` occurs in `whole` with none of its variables bound there. */
export function freeIn(part: Term, whole: Term): boolean {
  if (part.kind === "var") return vfreeIn(part, whole)
  const mayHold = (term: Term): boolean => term.size > part.size && (term.kind !== "abs" || !vfreeIn(term.bvar, part))
  for (const term of subterms(whole, mayHold)) if (aconv(term, part)) return true
  return false
}

type Replacements = readonly (readonly [old: Term, replacement: Term])[]

function* replace(pairs: Replacements, term: Term): Recursion<Term> {
  spend()
  const found = pairs.find(([old]) => aconv(old, term))
  if (found !== undefined) return found[1]
  if (pairs.every(([old]) => old.size >= term.size)) return term
  if (term.kind === "abs") {
    const { bvar } = term
    const body = yield replace(
      pairs.filter(([old]) => !vfreeIn(bvar, old)),
      term.body,
    )
    return body === term.body ? term : mkAbs(bvar, body)
  }
  if (term.kind !== "comb") return term
  const rator = yield replace(pairs, term.rator)
  const rand = yield replace(pairs, term.rand)
  return rator === term.rator && rand === term.rand ? term : mkComb(rator, rand)
}

/** `term` with a new variable for the free occurrences of each of `parts`, outermost first, and those variables. */
export function abstractOver(parts: readonly Term[], term: Term): { readonly holes: Var[]; readonly template: Term } {
  const taken = [...variablesOf(term), ...parts]
  const holes = parts.map((part, index) => {
    spend(1 + (taken.length >> 4))
    return variant(taken, mkVar(`_hole${index}`, part.type))
  })
  const pairs = parts.map((part, index) => [part, holes[index]!] as const)
  return { holes, template: recurse(replace(pairs, term)) }
}

/** Replaces the free occurrences of any subterms, all at once, avoiding capture. */
export function subst(pairs: Replacements, term: Term): Term {
  const { holes, template } = abstractOver(
    pairs.map(([old]) => old),
    term,
  )
  return vsubst(
    holes.map((hole, index) => [hole, pairs[index]![1]] as const),
    template,
  )
}

const knownFrees = new WeakMap<Term, readonly Var[]>()

/** `frees`, remembered: tactics ask again and again about the same assumptions. */
export function freesIn(term: Term): readonly Var[] {
  let found = knownFrees.get(term)
  if (found === undefined) {
    found = frees(term)
    knownFrees.set(term, found)
  }
  return found
}

const NO_VARIABLES: ReadonlySet<Var> = new Set()

function freesOfAll(terms: readonly Term[]): Set<Var> {
  const found = new Set<Var>()
  for (let at = 0; at < terms.length; at++) for (const variable of freesIn(terms[at]!)) found.add(variable)
  return found
}

export function hypothesisFrees({ hyps }: Pick<Sequent, "hyps">): ReadonlySet<Var> {
  return hyps.length === 0 ? NO_VARIABLES : freesOfAll(hyps)
}

export function theoremFrees(theorem: Sequent): Set<Var> {
  const found = freesOfAll(theorem.hyps)
  for (const variable of freesIn(theorem.concl)) found.add(variable)
  return found
}

/** `variable`, primed until its name is neither among `taken` nor a constant's, so that it can be typed in. */
export function primedAwayFrom(taken: ReadonlySet<string>, variable: Var): Var {
  const context = contextNow()
  let { name } = variable
  while (taken.has(name) || findConstant(context, name) !== undefined) name += "'"
  return name === variable.name ? variable : mkVar(name, variable.type)
}

export function namesOf(variables: Iterable<Var>): Set<string> {
  return new Set(Array.from(variables, ({ name }) => name))
}

/** Goes from right to left, so that the first occurrence which it meets is the last. */
function* lastUses(term: Term, bound: Set<Var>, found: Set<Var>): Recursion<void> {
  spend()
  if (term.kind === "var" && !bound.has(term)) found.add(term)
  else if (term.kind === "comb") {
    yield lastUses(term.rand, bound, found)
    yield lastUses(term.rator, bound, found)
  } else if (term.kind === "abs") {
    const wasBound = bound.has(term.bvar)
    yield lastUses(term.body, bound.add(term.bvar), found)
    if (!wasBound) bound.delete(term.bvar)
  }
}

/** The free variables in order of last occurrence, which is the order that HOL Light quantifies them in. */
export function freesByLastUse(term: Term): Var[] {
  const found = new Set<Var>()
  recurse(lastUses(term, new Set(), found))
  return [...found].reverse()
}
