/** A small seeded generator, so that a failure repeats. */
export class Random {
  #state: number

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1)
  }

  below(bound: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) | 0
    const mixed = Math.imul(this.#state ^ (this.#state >>> 15), 0x2c1b3c6d)
    return Math.floor(((mixed >>> 0) / 2 ** 32) * bound)
  }

  oneIn(times: number): boolean {
    return this.below(times) === 0
  }

  pick<A>(items: readonly A[]): A {
    return items[this.below(items.length)]!
  }

  /** Mostly one of the last few, so that what is built from the picks grows. */
  pickRecent<A>(items: readonly A[]): A {
    return this.pick(this.oneIn(4) ? items : items.slice(-4))
  }
}

export function seeds(count: number): number[] {
  return Array.from({ length: count }, (_, seed) => seed)
}
