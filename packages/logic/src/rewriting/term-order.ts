import { stripComb } from "@effect-hol/basics"
import { sameTerm, type Term, type Type } from "@effect-hol/kernel"

const KIND_RANK = { var: 0, const: 1, comb: 2, abs: 3 } as const

const compareNames = (left: string, right: string): number => (left === right ? 0 : left < right ? -1 : 1)

function compareTypes(left: Type, right: Type): number {
  if (left === right) return 0
  if (left.kind === "tyvar") return right.kind === "tyvar" ? compareNames(left.name, right.name) : -1
  if (right.kind === "tyvar") return 1
  let order = compareNames(left.operator.name, right.operator.name) || left.args.length - right.args.length
  for (let at = 0; order === 0 && at < left.args.length; at++) order = compareTypes(left.args[at]!, right.args[at]!)
  return order
}

/** The order that HOL Light sorts terms in: by kind, then by name and type or by parts, left to right. */
export function compareTerms(first: Term, second: Term): number {
  const pending = [second, first]
  while (pending.length > 0) {
    const [left, right] = [pending.pop()!, pending.pop()!]
    if (left === right) continue
    if (left.kind === "comb" && right.kind === "comb") pending.push(right.rand, left.rand, right.rator, left.rator)
    else if (left.kind === "abs" && right.kind === "abs") pending.push(right.body, left.body, right.bvar, left.bvar)
    else if (left.kind !== right.kind || left.kind === "comb" || left.kind === "abs") {
      return KIND_RANK[left.kind] - KIND_RANK[right.kind]
    } else {
      const order = compareNames(left.name, (right as typeof left).name) || compareTypes(left.type, right.type)
      if (order !== 0) return order
    }
  }
  return 0
}

/**
 * Whether `left` comes after `right` in the order of ordered rewriting. A nest of the enclosing operator comes after
 * any other operand, so commutativity and associativity together sort the operands and bracket them to the right.
 */
export function termOrder(left: Term, right: Term): boolean {
  let enclosing: Term | undefined
  for (let [first, second] = [stripComb(left), stripComb(right)]; ; ) {
    if (!sameTerm(first.head, second.head)) {
      if (enclosing && sameTerm(second.head, enclosing)) return false
      if (enclosing && sameTerm(first.head, enclosing)) return true
      return compareTerms(first.head, second.head) > 0
    }
    const others = second.args
    const differing = first.args.findIndex((arg, at) => at >= others.length || !sameTerm(arg, others[at]!))
    if (differing < 0 || differing >= others.length) return differing >= 0
    enclosing = first.head
    ;[first, second] = [stripComb(first.args[differing]!), stripComb(others[differing]!)]
  }
}
