// The container: a header, and pages of nodes that are checked and parsed when they are first used.
import * as Encoding from "effect/Encoding"
import { CorruptFile, NewerVersion, TruncatedFile } from "../errors.js"
import { type ByteSource, crc32, viewOf } from "./bytes.js"
import {
  arities,
  COUNTED,
  DIGEST_LENGTH,
  HEADER_LENGTH,
  holdsNumbers,
  MAGIC,
  PAGE_BITS,
  PAGE_NODES,
  VERSION,
} from "./format.js"

export function corrupt(reason: string): never {
  throw new CorruptFile(`the saved context is corrupt: ${reason}`)
}

/** Node `n` of the page has its tag at `words[starts[n]]`, and then its fields, up to `starts[n + 1]`. */
export interface Page {
  readonly starts: Int32Array
  readonly words: Int32Array
}

function parsePage(bytes: Uint8Array, first: number, count: number): Page {
  const starts = new Int32Array(count + 1)
  const words = new Int32Array(bytes.length)
  let at = 0
  let used = 0
  const varint = (): number => {
    for (let value = 0, shift = 0; shift < 28 && at < bytes.length; shift += 7) {
      const byte = bytes[at++]!
      value |= (byte & 0x7f) << shift
      if (byte < 0x80) return value
    }
    return corrupt("a number is too large, or runs past its page")
  }
  for (let node = 0; node < count; node++) {
    const tag = varint()
    const arity = arities[tag] ?? corrupt(`there is no node of kind ${tag}`)
    words[used++] = tag
    for (let left = arity === COUNTED ? varint() : arity; left > 0; left--) {
      const field = varint()
      if (holdsNumbers(tag)) words[used++] = field
      else if (field === 0 || field > first + node) corrupt("a node refers to one that does not come before it")
      else words[used++] = first + node - field
    }
    starts[node + 1] = used
  }
  if (at < bytes.length) corrupt("a page has bytes to spare")
  return { starts, words }
}

function readHeader(source: ByteSource): Uint8Array {
  const header = source.read(0, Math.min(HEADER_LENGTH, source.length))
  if (MAGIC.some((byte, at) => at < header.length && header[at] !== byte)) {
    throw new CorruptFile("this is not a saved context, or it has been converted as text")
  }
  const version = header.length < 12 ? VERSION : viewOf(header).getUint32(8, true)
  if (version > VERSION) throw new NewerVersion(version, VERSION)
  if (header.length < HEADER_LENGTH) throw new TruncatedFile("the saved context ends within its header")
  const checksum = viewOf(header).getUint32(HEADER_LENGTH - 4, true)
  if (version === 0 || crc32(header.subarray(0, -4)) !== checksum) corrupt("its header fails its checksum")
  return header
}

/** Throws `TruncatedFile`, `NewerVersion` or `CorruptFile`. */
export class NodeFile {
  readonly count: number
  readonly root: number
  readonly digest: string
  readonly baseDigests: readonly string[]
  /** The nodes that may assert an axiom. */
  readonly axioms: ReadonlySet<number>
  readonly #pageTable: DataView
  readonly #bodyStart: number
  readonly #pages: (Page | undefined)[]

  constructor(private readonly source: ByteSource) {
    const header = readHeader(source)
    const field = (offset: number): number => viewOf(header).getUint32(offset, true)
    const [length, baseCount, axiomCount] = [field(12), field(24), field(28)]
    if (source.length < length) throw new TruncatedFile(`the saved context has ${source.length} of its ${length} bytes`)
    if (source.length > length) corrupt("there are bytes after its end")
    this.count = field(16)
    this.root = field(20)
    this.digest = Encoding.encodeHex(header.subarray(32, 32 + DIGEST_LENGTH))

    const pageCount = Math.ceil(this.count / PAGE_NODES)
    const axiomsAt = baseCount * DIGEST_LENGTH
    const pagesAt = axiomsAt + axiomCount * 4
    this.#bodyStart = HEADER_LENGTH + pagesAt + pageCount * 8
    if (this.#bodyStart + this.count * 2 > length) corrupt("its counts do not fit its length")
    const tables = source.read(HEADER_LENGTH, this.#bodyStart)
    if (crc32(tables) !== field(48)) corrupt("its tables fail their checksum")
    this.baseDigests = Array.from({ length: baseCount }, (_, base) =>
      Encoding.encodeHex(tables.subarray(base * DIGEST_LENGTH, (base + 1) * DIGEST_LENGTH)),
    )
    const axiomAt = (_: unknown, axiom: number): number => viewOf(tables).getUint32(axiomsAt + axiom * 4, true)
    this.axioms = new Set(Array.from({ length: axiomCount }, axiomAt))
    this.#pageTable = viewOf(tables.subarray(pagesAt))
    this.#pages = new Array(pageCount).fill(undefined)
    // Pages that overlapped would let a small file cost much time and memory.
    for (let page = 0; page < pageCount; page++) {
      const [start, end] = [this.#endOf(page - 1), this.#endOf(page)]
      if (end <= start || (page === pageCount - 1 && end !== length)) corrupt("its pages do not fill it in order")
    }
  }

  #endOf(page: number): number {
    return this.#bodyStart + (page < 0 ? 0 : this.#pageTable.getUint32(page * 8, true))
  }

  #checkedBytes(page: number): Uint8Array {
    const bytes = this.source.read(this.#endOf(page - 1), this.#endOf(page))
    if (crc32(bytes) !== this.#pageTable.getUint32(page * 8 + 4, true)) corrupt(`page ${page} fails its checksum`)
    return bytes
  }

  checkPages(): void {
    for (let page = 0; page < this.#pages.length; page++) this.#checkedBytes(page)
  }

  pageOf(index: number): Page {
    if (index >= this.count) corrupt("it refers to a node that it does not have")
    const page = index >> PAGE_BITS
    const first = page << PAGE_BITS
    this.#pages[page] ??= parsePage(this.#checkedBytes(page), first, Math.min(PAGE_NODES, this.count - first))
    return this.#pages[page]
  }

  /** The tag, and then the fields. */
  node(index: number): Int32Array {
    const { starts, words } = this.pageOf(index)
    const place = index & (PAGE_NODES - 1)
    return words.subarray(starts[place], starts[place + 1])
  }
}
