const PAGE_BITS = 11
const PAGE = 1 << PAGE_BITS

/**
 * Integers in pages of memory that never move. What lives for the whole of a parse or a print is kept in these, not in
 * objects: the collector would copy objects over and over, and make each part of a large term dearer than a small one's.
 */
export class Cells {
  readonly #pages = [new Int32Array(PAGE)]
  #end = 1

  /** Gives the address of `count` new cells. They hold 0, unless they were taken back before. No address is 0. */
  allocate(count: number): number {
    const address = this.#end
    this.#end += count
    while (this.#end > this.#pages.length << PAGE_BITS) this.#pages.push(new Int32Array(PAGE))
    return address
  }

  /** The next address to be given. */
  get end(): number {
    return this.#end
  }

  /** Takes back the cells from `end` on. */
  truncate(end: number): void {
    this.#end = end
  }

  get(address: number): number {
    return this.#pages[address >> PAGE_BITS]![address & (PAGE - 1)]!
  }

  set(address: number, value: number): void {
    this.#pages[address >> PAGE_BITS]![address & (PAGE - 1)] = value
  }
}
