// Trusted. Which variables and type variables occur in a term.
import { exceedLimit, STEP_LIMIT } from "./errors.js"
import { demandTerm, demandVar, POLYMORPHIC, type Term, VARIABLES, type Var } from "./terms.js"
import { typeVarsIn } from "./type-operations.js"
import type { Type, TypeVar } from "./types.js"

/** Walks remember their result for a subterm above this size, in case it is shared. Below it, repeating is cheaper. */
export const REMEMBERED_SIZE = 64

/** Nor does a walk remember anything until it has taken this many steps, as most end sooner. */
export const UNREMEMBERED_STEPS = 1000

/** Calls `visit` on the subterms whose mask meets `mask`, left to right, and enters those for which it says so. */
export function walk(root: Term, mask: number, visit: (term: Term) => boolean): void {
  let seen: Set<Term> | undefined
  const pending = [root]
  for (let term = pending.pop(), steps = 0; term !== undefined; term = pending.pop(), steps++) {
    if ((term.mask & mask) === 0) continue
    if (steps > UNREMEMBERED_STEPS && term.size > REMEMBERED_SIZE) {
      seen ??= new Set()
      if (seen.has(term)) continue
      seen.add(term)
    }
    if (!visit(term)) continue
    if (term.kind === "comb") pending.push(term.rand, term.rator)
    else if (term.kind === "abs") pending.push(term.body, term.bvar)
  }
}

/** Whether `variable` occurs free in `term`. */
export function vfreeIn(variable: Var, term: Term): boolean {
  demandVar("vfreeIn", variable)
  demandTerm("vfreeIn", term)
  if ((variable.mask & term.mask & VARIABLES) === 0) return false
  let found = false
  walk(term, variable.mask & VARIABLES, (part) => {
    found ||= part === variable
    return !found && (part.kind !== "abs" || part.bvar !== variable)
  })
  return found
}

/** The free variables, in order of first occurrence. */
export function frees(root: Term): Var[] {
  demandTerm("frees", root)
  const found = new Set<Var>()
  const bound = new Set<Var>()
  // A subterm seen under some binders has nothing new to give while all of those are still open.
  const seen = new Set<Term>()
  const seenInOrder: Term[] = []
  const binders: { readonly variable: Var; readonly seenBefore: number }[] = []
  const pending: (Term | undefined)[] = [root]
  for (let steps = 0; pending.length > 0; steps++) {
    if (steps > STEP_LIMIT) exceedLimit("frees")
    const term = pending.pop()
    if (term === undefined) {
      const { variable, seenBefore } = binders.pop()!
      bound.delete(variable)
      while (seenInOrder.length > seenBefore) seen.delete(seenInOrder.pop()!)
    } else if (term.kind === "var") {
      if (!bound.has(term)) found.add(term)
    } else if (term.kind !== "const" && (term.mask & VARIABLES) !== 0) {
      if (steps > UNREMEMBERED_STEPS && term.size > REMEMBERED_SIZE) {
        if (seen.has(term)) continue
        seen.add(term)
        seenInOrder.push(term)
      }
      if (term.kind === "comb") pending.push(term.rand, term.rator)
      else if (bound.has(term.bvar)) pending.push(term.body)
      else {
        bound.add(term.bvar)
        binders.push({ variable: term.bvar, seenBefore: seenInOrder.length })
        pending.push(undefined, term.body)
      }
    }
  }
  return [...found]
}

/** Every variable of the term, free or bound. */
export function variablesOf(term: Term): Set<Var> {
  demandTerm("variablesOf", term)
  const found = new Set<Var>()
  walk(term, VARIABLES, (part) => {
    if (part.kind === "var") found.add(part)
    return true
  })
  return found
}

/** The type variables anywhere in the term, in order of first occurrence. */
export function typeVarsInTerm(term: Term): TypeVar[] {
  demandTerm("typeVarsInTerm", term)
  const types = new Set<Type>()
  walk(term, POLYMORPHIC, (part) => {
    if (part.kind === "var" || part.kind === "const") types.add(part.type)
    return true
  })
  return typeVarsIn(types)
}
