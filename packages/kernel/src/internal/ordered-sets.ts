// Trusted. Sets as sorted, frozen arrays, for hypotheses and axioms.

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
  return merged.length === left.length ? left : merged.length === right.length ? right : Object.freeze(merged)
}

export function withoutIndex<A>(set: readonly A[], index: number): readonly A[] {
  // The array methods take a slow path on frozen arrays.
  const rest: A[] = []
  for (let at = 0; at < set.length; at++) if (at !== index) rest.push(set[at]!)
  return Object.freeze(rest)
}

/** Takes over `items`. */
export function toOrderedSet<A>(items: A[], compare: (a: A, b: A) => number): readonly A[] {
  const follows = (item: A, index: number): boolean => index === 0 || compare(items[index - 1]!, item) < 0
  return Object.freeze(items.every(follows) ? items : items.sort(compare).filter(follows))
}

export function mapSet<A>(set: readonly A[], change: (item: A) => A, compare: (a: A, b: A) => number): readonly A[] {
  const items: A[] = []
  let changed = false
  for (let at = 0; at < set.length; at++) {
    items.push(change(set[at]!))
    changed ||= items[at] !== set[at]
  }
  return changed ? toOrderedSet(items, compare) : set
}
