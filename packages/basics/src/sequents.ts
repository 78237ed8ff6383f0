import { aconv, alphaCompare, fingerprint, type Term } from "@effect-hol/kernel"

/** A statement. Theorems and axioms are both sequents; `hyps` is in the order of `alphaCompare`. */
export interface Sequent {
  readonly hyps: readonly Term[]
  readonly concl: Term
}

export function sameSequent(left: Sequent, right: Sequent): boolean {
  return (
    left.hyps.length === right.hyps.length &&
    aconv(left.concl, right.concl) &&
    left.hyps.every((hyp, index) => aconv(hyp, right.hyps[index]!))
  )
}

function compareSequents(left: Sequent, right: Sequent): number {
  let order = left.hyps.length - right.hyps.length || alphaCompare(left.concl, right.concl)
  for (let index = 0; order === 0 && index < left.hyps.length; index++) {
    order = alphaCompare(left.hyps[index]!, right.hyps[index]!)
  }
  return order
}

/** A mutable map whose keys are equal when `compare` says so. Keys with one hash are kept sorted. */
class HashedMap<Key, Value> {
  readonly #buckets = new Map<number, { readonly key: Key; value: Value }[]>()

  constructor(
    private readonly hash: (key: Key) => number,
    private readonly compare: (left: Key, right: Key) => number,
  ) {}

  /** The key's place in the bucket, or the complement of where it would go. */
  #search(bucket: readonly { readonly key: Key }[], key: Key): number {
    let low = 0
    let high = bucket.length
    while (low < high) {
      const middle = (low + high) >> 1
      const order = this.compare(key, bucket[middle]!.key)
      if (order === 0) return middle
      if (order < 0) high = middle
      else low = middle + 1
    }
    return ~low
  }

  get(key: Key): Value | undefined {
    const bucket = this.#buckets.get(this.hash(key))
    const place = bucket === undefined ? -1 : this.#search(bucket, key)
    return place < 0 ? undefined : bucket![place]!.value
  }

  /** Whether the key is new. */
  set(key: Key, value: Value): boolean {
    const hash = this.hash(key)
    const bucket = this.#buckets.get(hash) ?? []
    this.#buckets.set(hash, bucket)
    const place = this.#search(bucket, key)
    if (place < 0) bucket.splice(~place, 0, { key, value })
    else bucket[place]!.value = value
    return place < 0
  }
}

/** A mutable map on terms up to alpha-equivalence. */
export class TermMap<Value> extends HashedMap<Term, Value> {
  constructor() {
    super(fingerprint, alphaCompare)
  }
}

/** A mutable map on sequents up to alpha-equivalence. */
export class SequentMap<Value> extends HashedMap<Sequent, Value> {
  constructor() {
    super(({ concl }) => fingerprint(concl), compareSequents)
  }
}
