// Line breaking after Oppen. It looks about one line ahead, so it is linear and holds little.
import { wouldJoin } from "../words.js"
import { type Doc, type Item, type Sink, unfold } from "./doc.js"

type Text = Exclude<Item, number>

const BATCH = 256
const UNSETTLED = -1

/** Lays out the items that it is given. A line is longer than `width` only where it has nowhere to break. */
export class Lines implements Sink {
  /** The items that are not yet written, after the `#written` that are. */
  #queue: Text[] = []
  /** For each, its place if everything were on one line. */
  #starts: number[] = []
  /** And for a block or a break, the width up to the next place outside it where the line could break. */
  #reaches: number[] = []
  #written = 0
  #nextFlush = BATCH
  #position = 0
  #previous = ""
  /** The blocks and breaks whose reach is not known, and how many of them were there as each open block began. */
  readonly #waiting: number[] = []
  readonly #floors = [0]
  /** Of the blocks that are being written. A block that takes all its breaks has the complement of its indent. */
  readonly #indents = [0]
  #column = 0
  readonly #output: string[] = []

  constructor(private readonly width: number) {}

  put(item: Item): void {
    if (typeof item === "number") return
    if (typeof item === "string") {
      const text = wouldJoin(this.#previous, item) ? ` ${item}` : item
      this.#previous = item
      this.#enqueue(text, 0, text.length)
    } else if (item.kind === "close") {
      this.#floors.pop()
      this.#enqueue(item, 0, 0)
    } else {
      if (item.kind === "break") this.#settle()
      this.#waiting.push(this.#written + this.#queue.length)
      if (item.kind === "open") this.#floors.push(this.#waiting.length)
      else if (item.flat !== "") this.#previous = ""
      this.#enqueue(item, UNSETTLED, item.kind === "break" ? item.flat.length : 0)
    }
  }

  #enqueue(item: Text, reach: number, length: number): void {
    this.#starts.push(this.#position)
    this.#reaches.push(reach)
    this.#position += length
    if (this.#queue.push(item) >= this.#nextFlush) this.#flush()
  }

  #settle(): void {
    while (this.#waiting.length > this.#floors.at(-1)!) {
      const index = this.#waiting.pop()! - this.#written
      if (index >= 0) this.#reaches[index] = this.#position - this.#starts[index]!
    }
  }

  /** Writes the items of which it is known whether they fit. */
  #flush(): void {
    const { width } = this
    const pieces: string[] = []
    let count = 0
    for (; count < this.#queue.length; count++) {
      const settled = this.#reaches[count] !== UNSETTLED
      const reach = settled ? this.#reaches[count]! : this.#position - this.#starts[count]!
      if (!settled && reach <= width && Number.isFinite(width)) break
      pieces.push(this.#write(this.#queue[count]!, this.#column + reach > width))
    }
    this.#output.push(pieces.join(""))
    this.#written += count
    this.#queue = this.#queue.slice(count)
    this.#starts = this.#starts.slice(count)
    this.#reaches = this.#reaches.slice(count)
    this.#nextFlush = 2 * this.#queue.length + BATCH
  }

  #write(item: Text, overflows: boolean): string {
    if (typeof item === "string") {
      this.#column += item.length
      return item
    }
    if (item.kind === "break") {
      const block = this.#indents.at(-1)!
      const indent = block < 0 ? ~block : block
      const breaks = block < 0 || (overflows && this.#column > indent)
      this.#column = breaks ? indent : this.#column + item.flat.length
      return breaks ? `\n${" ".repeat(indent)}` : item.flat
    }
    if (item.kind === "close") this.#indents.pop()
    else {
      // Indentation that grew with nesting would make the output quadratic.
      const indent = Math.min(this.#column + item.indent, Math.floor(this.width * 0.6), 120)
      this.#indents.push(item.together && overflows ? ~indent : indent)
    }
    return ""
  }

  finish(): string {
    this.#settle()
    this.#flush()
    return this.#output.join("")
  }
}

export function layOut(doc: Doc, width: number): string {
  const lines = new Lines(width)
  unfold(doc, lines)
  return lines.finish()
}
