// Trusted. The order on terms that ignores the names of bound variables.
import { exceedLimit, STEP_LIMIT } from "./errors.js"
import { REMEMBERED_SIZE, UNREMEMBERED_STEPS } from "./occurrences.js"
import { type Const, demandTerm, type Term, VARIABLES, type Var } from "./terms.js"
import { compareNames, compareTypes } from "./type-operations.js"

const KIND_ORDER = { const: 0, var: 1, comb: 2, abs: 3 } as const

/** Pairs of subterms already met. Those were equal, or the comparison would have ended. */
type Met = Map<Term, Set<Term>>

/** A pair of binders passed on the way down. */
interface Scope {
  readonly outer: Scope | undefined
  readonly left: Var
  readonly right: Var
  readonly depth: number
  /** The variables, here or further out, that are paired with a different one. */
  readonly renamed: number
  met: Met | undefined
}

interface Pending {
  readonly left: Term
  readonly right: Term
  readonly scope: Scope | undefined
  readonly later: Pending | undefined
}

function metBefore(met: Met, left: Term, right: Term): boolean {
  const partners = met.get(left)
  if (partners?.has(right)) return true
  met.set(left, (partners ?? new Set<Term>()).add(right))
  return false
}

function compareAtoms(left: Var | Const, right: Var | Const): number {
  const bySymbol = left.kind === "const" && right.kind === "const" ? left.constant.serial - right.constant.serial : 0
  return compareNames(left.name, right.name) || bySymbol || compareTypes(left.type, right.type)
}

/** The total order behind `alphaCompare`. With `exact`, the names of bound variables count too. */
export function compareTerms(first: Term, second: Term, exact: boolean): number {
  let left = first
  let right = second
  let scope: Scope | undefined
  let metPlainly: Met | undefined
  let pending: Pending | undefined
  for (let steps = 0; ; steps++) {
    if (steps > STEP_LIMIT) exceedLimit("alpha-comparison")
    // Where no renamed variable occurs, whether two terms are equal does not depend on the binders around them.
    const plain = scope === undefined || ((left.mask | right.mask) & scope.renamed) === 0
    let equal = plain && left === right
    if (!equal && steps > UNREMEMBERED_STEPS && left.size > REMEMBERED_SIZE) {
      if (plain) metPlainly ??= new Map()
      else scope!.met ??= new Map()
      equal = metBefore((plain ? metPlainly : scope!.met)!, left, right)
    }
    if (equal) {
      // Go on to the next pair.
    } else if (left.kind === "comb" && right.kind === "comb") {
      if (plain && left.rator === right.rator) {
        left = left.rand
        right = right.rand
      } else {
        if (!plain || left.rand !== right.rand) pending = { left: left.rand, right: right.rand, scope, later: pending }
        left = left.rator
        right = right.rator
      }
      continue
    } else if (left.kind === "abs" && right.kind === "abs") {
      const order = exact ? compareAtoms(left.bvar, right.bvar) : compareTypes(left.bvar.type, right.bvar.type)
      if (order !== 0) return order
      const here = left.bvar === right.bvar ? 0 : (left.bvar.mask | right.bvar.mask) & VARIABLES
      const renamed = here | (scope?.renamed ?? 0)
      const depth = (scope?.depth ?? 0) + 1
      scope = { outer: scope, left: left.bvar, right: right.bvar, depth, renamed, met: undefined }
      left = left.body
      right = right.body
      continue
    } else if (left.kind === "var" && right.kind === "var") {
      let binder = scope
      while (binder !== undefined && binder.left !== left && binder.right !== right) binder = binder.outer
      steps += ((scope?.depth ?? 0) - (binder?.depth ?? 0)) >> 7
      if (binder === undefined) {
        if (left !== right) return compareAtoms(left, right)
      } else if (binder.left !== left) return 1
      else if (binder.right !== right) return -1
    } else if (left.kind === "const" && right.kind === "const") {
      return compareAtoms(left, right)
    } else {
      return KIND_ORDER[left.kind] - KIND_ORDER[right.kind]
    }
    if (pending === undefined) return 0
    ;({ left, right, scope, later: pending } = pending)
  }
}

/** A total order on terms: negative, zero for alpha-equivalent terms, or positive. */
export function alphaCompare(left: Term, right: Term): number {
  demandTerm("alphaCompare", left)
  demandTerm("alphaCompare", right)
  return left === right ? 0 : compareTerms(left, right, false)
}

/** Whether the terms are the same but for the names of bound variables. */
export function aconv(left: Term, right: Term): boolean {
  demandTerm("aconv", left)
  demandTerm("aconv", right)
  return left === right || (left.size === right.size && compareTerms(left, right, false) === 0)
}

/** Whether the terms are the same, bound names included. */
export function sameTerm(left: Term, right: Term): boolean {
  demandTerm("sameTerm", left)
  demandTerm("sameTerm", right)
  return left === right || (left.size === right.size && compareTerms(left, right, true) === 0)
}
