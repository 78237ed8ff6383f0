// The stored library is larger than a page should download. The pages of it that every visit needs come in one file,
// and a theory's own file is fetched when a proof first reads past those.
import { LimitExceeded } from "@effect-hol/core"
import type { StoredForm } from "@effect-hol/theory"

interface Download {
  readonly file: string
  readonly length: number
}

type Range = readonly [start: number, end: number, offsetInFirstFile: number]

export interface LibraryIndex {
  readonly first: Download
  readonly theories: Readonly<Record<string, Download & { readonly ranges: readonly Range[] }>>
}

export interface Network {
  fetch(file: string): Promise<Uint8Array>
  /** Proofs are replayed synchronously, so they must wait where they are. */
  fetchNow(file: string): Uint8Array
}

/** A limit, because no script or tactic may catch it and go on as if a lemma had not applied. */
function unreachable(): LimitExceeded {
  return new LimitExceeded("part of the library could not be downloaded; try again, or reload the page")
}

function complete({ length }: Download, bytes: Uint8Array | undefined): Uint8Array {
  if (bytes?.length !== length) throw unreachable()
  return bytes
}

export class PagedLibrary {
  #first: Uint8Array | undefined
  readonly #whole = new Map<string, Uint8Array>()

  constructor(
    private readonly index: LibraryIndex,
    private readonly network: Network,
  ) {}

  async #download(download: Download): Promise<Uint8Array> {
    return complete(download, await this.network.fetch(download.file).catch(() => undefined))
  }

  #downloadNow(name: string): Uint8Array {
    const theory = this.index.theories[name]!
    try {
      this.#whole.set(name, complete(theory, this.network.fetchNow(theory.file)))
    } catch {
      throw unreachable()
    }
    return this.#whole.get(name)!
  }

  /** It, and each `read`, fail with `LimitExceeded` if a download does. */
  async open(name: string): Promise<StoredForm> {
    const first = await this.downloadFirst()
    const { length, ranges } = this.index.theories[name]!
    const read = (start: number, end: number): Uint8Array => {
      const range = ranges.find(([from, to]) => from <= start && end <= to)
      if (range === undefined) return (this.#whole.get(name) ?? this.#downloadNow(name)).subarray(start, end)
      const shift = range[2] - range[0]
      return first.subarray(start + shift, end + shift)
    }
    return { length, read }
  }

  async downloadFirst(): Promise<Uint8Array> {
    this.#first ??= await this.#download(this.index.first)
    return this.#first
  }

  /** Side by side, for work that will read every theory. */
  async downloadAll(): Promise<void> {
    const missing = Object.entries(this.index.theories).filter(([name]) => !this.#whole.has(name))
    await Promise.all(missing.map(async ([name, theory]) => this.#whole.set(name, await this.#download(theory))))
  }
}
