// The Knuth–Bendix order with unit weights, and its extension to literals.
import { isEquation, type Literal, type Node } from "../first-order/terms.js"

const balance: number[] = []

function tally(term: Node, amount: number): void {
  if (term.index >= 0) balance[term.index]! += amount
  else if (term.span > 0) for (const arg of term.args) tally(arg, amount)
}

/** Whether each variable occurs in `left` at least as often as in `right`. */
function covers(left: Node, right: Node): boolean {
  if (right.span === 0) return true
  if (right.span > left.span) return false
  for (let index = 0; index < left.span; index++) balance[index] = 0
  tally(left, 1)
  tally(right, -1)
  for (let index = 0; index < right.span; index++) if (balance[index]! < 0) return false
  return true
}

/** Whether every instance of `left` is greater than that of `right`. Symbols rank by arity, then by age. */
export function greater(left: Node, right: Node): boolean {
  if (left === right || left.index >= 0 || left.weight < right.weight || !covers(left, right)) return false
  if (left.weight > right.weight) return true
  if (left.symbol !== right.symbol)
    return (left.args.length - right.args.length || left.symbol!.id - right.symbol!.id) > 0
  let at = 0
  while (left.args[at] === right.args[at]) at++
  return greater(left.args[at]!, right.args[at]!)
}

/** Equations are below all other atoms, and are compared as multisets of their sides. */
export function greaterLiteral(left: Literal, right: Literal): boolean {
  if (isEquation(left.atom) !== isEquation(right.atom)) return isEquation(right.atom)
  if (!isEquation(left.atom)) return greater(left.atom, right.atom)
  const sides = ({ atom, positive }: Literal): Node[] => (positive ? [...atom.args] : [...atom.args, ...atom.args])
  const larger = sides(left)
  const smaller = sides(right).filter(
    (side) => !larger.includes(side) || larger.splice(larger.indexOf(side), 1).length === 0,
  )
  return larger.length > 0 && smaller.every((side) => larger.some((other) => greater(other, side)))
}
