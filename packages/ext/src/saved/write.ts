// From a pool's nodes to the bytes of a file.
import { concatBytes } from "@effect-hol/core/internal"
import { sha256 } from "@noble/hashes/sha2"
import * as Either from "effect/Either"
import * as Encoding from "effect/Encoding"
import { ByteWriter, crc32 } from "./bytes.js"
import {
  arities,
  COUNTED,
  DIGEST_LENGTH,
  HEADER_LENGTH,
  holdsNumbers,
  MAGIC,
  PAGE_NODES,
  Tag,
  VERSION,
} from "./format.js"
import type { Pool } from "./pool.js"
import type { Store } from "./store.js"

/** Statements, then proofs, then data: so opening a file, or searching it, touches few pages. */
function writingOrder({ starts, words }: Pool, root: number): number[] {
  const statements: number[] = []
  const proofs: number[] = []
  const data = new Set([root])
  for (const id of data) {
    const tag = words[starts[id]!]!
    if (tag < Tag.Theorem) {
      if (tag !== Tag.String) statements.push(id)
      continue
    }
    let at = starts[id]! + 1
    if (tag <= Tag.LazyTheorem && at < starts[id + 1]!) proofs.push(words[at++]!)
    for (; at < starts[id + 1]!; at++) data.add(words[at]!)
  }
  return [...statements, ...proofs, root]
}

class Body {
  readonly bytes = new ByteWriter()
  readonly axioms = new ByteWriter()
  readonly pages = new ByteWriter()
  count = 0
  #pageStart = 0
  /** By number in the pool: one more than its index here, or zero. */
  readonly #placed: Int32Array
  /** By number in the pool: one more than the base that holds it, or zero; and its index there. */
  readonly #base: Int32Array
  readonly #indexInBase: Int32Array

  constructor(
    private readonly pool: Pool,
    bases: readonly Store[],
  ) {
    const copies = bases.map((base) => pool.copyAll(base))
    this.#placed = new Int32Array(pool.size)
    this.#base = new Int32Array(pool.size)
    this.#indexInBase = new Int32Array(pool.size)
    for (const [base, ids] of copies.entries()) {
      for (let index = 0; index < ids.length; index++) {
        if (this.#base[ids[index]!] !== 0) continue
        this.#base[ids[index]!] = base + 1
        this.#indexInBase[ids[index]!] = index
      }
    }
  }

  /** Writes a node after its parts, and gives its index. */
  place(root: number): number {
    const { starts, words } = this.pool
    for (const wanted = [root]; wanted.length > 0; ) {
      const id = wanted[wanted.length - 1]!
      const height = wanted.length
      if (this.#placed[id] === 0 && this.#base[id] === 0 && !holdsNumbers(words[starts[id]!]!)) {
        for (let at = starts[id + 1]! - 1; at > starts[id]!; at--) {
          if (this.#placed[words[at]!] === 0) wanted.push(words[at]!)
        }
      }
      if (wanted.length > height) continue
      wanted.pop()
      if (this.#placed[id] !== 0) continue
      if (this.#base[id] === 0) this.#write(words, starts[id]!, starts[id + 1]!)
      else this.#write([Tag.Import, this.#base[id]! - 1, this.#indexInBase[id]!], 0, 3)
      this.#placed[id] = this.count
    }
    return this.#placed[root]! - 1
  }

  #write(words: ArrayLike<number>, start: number, end: number): void {
    const tag = words[start]!
    if (tag === Tag.Axiom) this.axioms.uint32(this.count)
    this.bytes.varint(tag)
    if (arities[tag] === COUNTED) this.bytes.varint(end - start - 1)
    for (let at = start + 1; at < end; at++) {
      this.bytes.varint(holdsNumbers(tag) ? words[at]! : this.count + 1 - this.#placed[words[at]!]!)
    }
    if (++this.count % PAGE_NODES === 0) this.endPage()
  }

  endPage(): void {
    if (this.#pageStart === this.bytes.length) return
    this.pages.uint32(this.bytes.length)
    this.pages.uint32(crc32(this.bytes.written(this.#pageStart)))
    this.#pageStart = this.bytes.length
  }
}

/** The file that holds `root` and all that it refers to, except what one of `bases` holds. */
export function writeFile(pool: Pool, root: number, bases: readonly Store[]): Uint8Array {
  const body = new Body(pool, bases)
  for (const id of writingOrder(pool, root)) body.place(id)
  body.endPage()
  const digests = bases.map(({ file }) => Either.getOrThrow(Encoding.decodeHex(file.digest)))
  const tables = concatBytes([...digests, body.axioms.written(), body.pages.written()])
  const length = HEADER_LENGTH + tables.length + body.bytes.length
  const header = new ByteWriter()
  header.bytes(MAGIC)
  for (const field of [VERSION, length, body.count, body.place(root), bases.length, body.axioms.length / 4]) {
    header.uint32(field)
  }
  header.bytes(sha256.create().update(tables).update(body.bytes.written()).digest().subarray(0, DIGEST_LENGTH))
  header.uint32(crc32(tables))
  header.uint32(crc32(header.written()))
  return concatBytes([header.written(), tables, body.bytes.written()])
}
