/** A script's text, and the name that errors give it. */
export class Source {
  #lineStarts: number[] | undefined

  constructor(
    readonly file: string,
    readonly text: string,
    /** The real folder of the file, where `needs` looks first. */
    readonly folder?: string | undefined,
  ) {}

  get #starts(): readonly number[] {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)]
    return this.#lineStarts
  }

  offsetOf({ line, column }: { readonly line: number; readonly column: number }): number {
    return (this.#starts[line - 1] ?? this.text.length) + column - 1
  }

  /** Lines and columns count from 1. */
  position(offset: number): { line: number; column: number } {
    const starts = this.#starts
    let low = 0
    let high = starts.length
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (starts[middle]! <= offset) low = middle
      else high = middle
    }
    return { line: low + 1, column: offset - starts[low]! + 1 }
  }

  /** The line, or the nearby part of a long one, and under it a caret. */
  excerpt(offset: number): string {
    const before = this.text
      .slice(Math.max(0, offset - 80), offset)
      .split("\n")
      .at(-1)!
    const after = this.text.slice(offset, offset + 80).split("\n")[0]!
    return `${(before + after).replaceAll("\t", " ")}\n${" ".repeat(before.length)}^`
  }
}

export interface Place {
  readonly source: Source
  readonly offset: number
  /** A phrase that is read later has a greater number. */
  readonly phrase: number
}
