// Trusted. Sets as sorted arrays that are never changed, for hypotheses and axioms.

/** Returns one of its arguments where that is already the union. */
export function union<A>(left: readonly A[], right: readonly A[], compare: (a: A, b: A) => number): readonly A[] {
  if (right.length === 0 || left === right) return left
  if (left.length === 0) return right
  const merged: A[] = []
  let l = 0
  let r = 0
  while (l < left.length && r < right.length) {
    const order = left[l] === right[r] ? 0 : compare(left[l]!, right[r]!)
    merged.push(order <= 0 ? left[l]! : right[r]!)
    if (order <= 0) l++
    if (order >= 0) r++
  }
  while (l < left.length) merged.push(left[l++]!)
  while (r < right.length) merged.push(right[r++]!)
  return merged.length === left.length ? left : merged.length === right.length ? right : merged
}

/** Sorts `items` in place and drops repeats. */
export function toOrderedSet<A>(items: A[], compare: (a: A, b: A) => number): readonly A[] {
  if (items.length < 2) return items
  return items.sort(compare).filter((item, index) => index === 0 || compare(items[index - 1]!, item) !== 0)
}
