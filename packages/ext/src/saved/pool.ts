// Nodes on their way to a file. Equal nodes get one number, so equal terms and subproofs are stored once.
import { holdsNumbers, Tag } from "./format.js"
import type { Store, StoredValue } from "./store.js"

function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(Math.max(length, array.length * 2))
  larger.set(array)
  return larger
}

export class Pool {
  /** Numbers start at 1, so that zero means none. */
  size = 1
  /** Node `n` has its tag at `words[starts[n]]`, and then its fields, up to `starts[n + 1]`. */
  starts: Int32Array = new Int32Array(1024)
  words: Int32Array = new Int32Array(1024)
  /** Open addressing: a node's number, then its hash. */
  #table: Int32Array = new Int32Array(2048)
  readonly #copies = new Map<Store, Int32Array>()

  /** The number of the node with this tag and these fields. */
  add(node: ArrayLike<number>): number {
    // Collections keep their identity: two equal records may both be members of one set.
    if (node[0]! >= Tag.Array) return this.#append(node)
    let hash = 0
    for (let at = 0; at < node.length; at++) hash = Math.imul(hash ^ (hash >>> 15) ^ node[at]!, 0x9e3779b1) + 1
    hash ^= hash >>> 16
    if (this.size * 4 > this.#table.length) this.#rehash()
    const table = this.#table
    for (let place = (hash << 1) & (table.length - 1); ; place = (place + 2) & (table.length - 1)) {
      if (table[place] === 0) {
        table[place] = this.#append(node)
        table[place + 1] = hash
        return table[place]!
      }
      if (table[place + 1] === hash && this.#is(table[place]!, node)) return table[place]!
    }
  }

  #is(id: number, node: ArrayLike<number>): boolean {
    const start = this.starts[id]!
    if (this.starts[id + 1]! - start !== node.length) return false
    for (let at = 0; at < node.length; at++) if (this.words[start + at] !== node[at]) return false
    return true
  }

  #append(node: ArrayLike<number>): number {
    const start = this.starts[this.size]!
    if (start + node.length > this.words.length) this.words = grown(this.words, start + node.length)
    if (this.size + 2 > this.starts.length) this.starts = grown(this.starts, 0)
    for (let at = 0; at < node.length; at++) this.words[start + at] = node[at]!
    this.starts[this.size + 1] = start + node.length
    return this.size++
  }

  #rehash(): void {
    const old = this.#table
    const table = new Int32Array(2 ** Math.ceil(Math.log2(this.size * 6)))
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue
      let place = (old[from + 1]! << 1) & (table.length - 1)
      while (table[place] !== 0) place = (place + 2) & (table.length - 1)
      table[place] = old[from]!
      table[place + 1] = old[from + 1]!
    }
    this.#table = table
  }

  #copiesOf(store: Store): Int32Array {
    if (!this.#copies.has(store)) this.#copies.set(store, new Int32Array(store.file.count))
    return this.#copies.get(store)!
  }

  /** Takes in a node of an open file, and all that it refers to. Nothing is replayed. */
  copy({ store, index: root }: Pick<StoredValue, "store" | "index">): number {
    const ids = this.#copiesOf(store)
    for (const wanted = [root]; !ids[root]; ) {
      const index = wanted.pop()!
      if (ids[index]) continue
      const node = store.file.node(index)
      if (holdsNumbers(node[0]!)) {
        ids[index] = node[0] === Tag.Import ? this.copy(store.imported(node)) : this.add(node)
        continue
      }
      const height = wanted.push(index)
      const renumbered = [node[0]!]
      for (let at = 1; at < node.length; at++) {
        if (ids[node[at]!] === 0) wanted.push(node[at]!)
        renumbered.push(ids[node[at]!]!)
      }
      if (wanted.length === height) ids[wanted.pop()!] = this.add(renumbered)
    }
    return ids[root]!
  }

  /** Takes in a whole file, and gives the number of each of its nodes. */
  copyAll(store: Store): Int32Array {
    const ids = this.#copiesOf(store)
    for (let index = 0; index < ids.length; index++) if (ids[index] === 0) this.copy({ store, index })
    return ids
  }
}
