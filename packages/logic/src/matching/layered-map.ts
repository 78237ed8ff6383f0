/** Below this size, a copy is cheaper than another layer. */
const SMALL = 8

/** A map that can be forked in amortised logarithmic time. After a fork, only the fork may be changed. */
export class LayeredMap<Key, Value> {
  constructor(
    private readonly top: Map<Key, Value> = new Map(),
    private readonly below: LayeredMap<Key, Value> | undefined = undefined,
  ) {}

  get isEmpty(): boolean {
    return this.top.size === 0 && this.below === undefined
  }

  get(key: Key): Value | undefined {
    return this.top.get(key) ?? this.below?.get(key)
  }

  set(key: Key, value: Value): void {
    this.top.set(key, value)
  }

  fork(): LayeredMap<Key, Value> {
    const { top, below } = this
    if (top.size < SMALL) return new LayeredMap(new Map(top), below)
    // Each layer is at most half the size of the one below, so there are few.
    if (below === undefined || 2 * top.size <= below.top.size) return new LayeredMap(new Map(), this)
    return new LayeredMap(new Map([...below.top, ...top]), below.below).fork()
  }
}
