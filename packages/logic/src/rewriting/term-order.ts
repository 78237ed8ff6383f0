import { stripComb } from "@effect-hol/basics"
import { alphaCompare, sameTerm, type Term } from "@effect-hol/kernel"

const KIND_RANK = { var: 0, const: 1, comb: 2, abs: 3 } as const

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
      return (KIND_RANK[first.head.kind] - KIND_RANK[second.head.kind] || alphaCompare(first.head, second.head)) > 0
    }
    const others = second.args
    const differing = first.args.findIndex((arg, at) => at >= others.length || !sameTerm(arg, others[at]!))
    if (differing < 0 || differing >= others.length) return differing >= 0
    enclosing = first.head
    ;[first, second] = [stripComb(first.args[differing]!), stripComb(others[differing]!)]
  }
}
