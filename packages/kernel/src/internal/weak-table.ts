// Trusted. Interning makes equal types, variables and constants the same object.

/** A map that does not keep its values alive. Keys are primitives, so they keep nothing alive either. */
export class WeakTable<Key extends string | number, Value extends object> {
  readonly #entries = new Map<Key, WeakRef<Value>>()
  #sweepAt = 32

  get(key: Key): Value | undefined {
    return this.#entries.get(key)?.deref()
  }

  add(key: Key, value: Value): Value {
    if (this.#entries.size >= this.#sweepAt) this.#sweep()
    this.#entries.set(key, new WeakRef(value))
    return value
  }

  #sweep(): void {
    for (const [key, entry] of this.#entries) if (entry.deref() === undefined) this.#entries.delete(key)
    this.#sweepAt = 32 + 2 * this.#entries.size
  }
}

/** A `WeakTable` for each owner, which goes when its owner does. */
export class WeakTables<Owner extends object, Key extends string | number, Value extends object> {
  readonly #tables = new WeakMap<Owner, WeakTable<Key, Value>>()

  of(owner: Owner): WeakTable<Key, Value> {
    let table = this.#tables.get(owner)
    if (table === undefined) {
      table = new WeakTable()
      this.#tables.set(owner, table)
    }
    return table
  }
}

/** For values that no primitive key identifies: the key narrows the search, and a test finishes it. */
export class WeakBuckets<Value extends object> {
  readonly #buckets = new WeakTable<string, Set<WeakRef<Value>>>()
  /** A bucket lives as long as one of its members. */
  readonly #homes = new WeakMap<Value, object>()

  intern(key: string, isWanted: (value: Value) => boolean, make: () => Value): Value {
    const bucket = this.#buckets.get(key) ?? this.#buckets.add(key, new Set())
    for (const entry of bucket) {
      const value = entry.deref()
      if (value === undefined) bucket.delete(entry)
      else if (isWanted(value)) return value
    }
    const made = make()
    bucket.add(new WeakRef(made))
    this.#homes.set(made, bucket)
    return made
  }
}
