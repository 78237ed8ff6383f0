// Line breaking after Oppen, in two passes over a flat list, so that it is linear.
import { wouldJoin } from "../words.js"

interface Break {
  readonly kind: "break"
  /** What it is when the line goes on. */
  readonly flat: string
}

interface Block {
  readonly kind: "block"
  /** From the column at which the block starts. */
  readonly indent: number
  /** Whether all its breaks are taken if one is. */
  readonly together: boolean
  readonly parts: readonly Doc[]
}

/** A string is one token. A function is called when the text is laid out. */
export type Doc = string | Break | Block | readonly Doc[] | (() => Doc)

export const SPACE: Doc = { kind: "break", flat: " " }
export const GAP: Doc = { kind: "break", flat: "" }

/** Fills each line. */
export function fill(indent: number, parts: readonly Doc[]): Doc {
  return { kind: "block", indent, together: false, parts }
}

/** On one line, or broken at every break. */
export function stack(indent: number, parts: readonly Doc[]): Doc {
  return { kind: "block", indent, together: true, parts }
}

export function joined(parts: readonly Doc[], separator: Doc): Doc[] {
  return parts.map((part, index) => (index === 0 ? part : [separator, part]))
}

const CLOSE = { kind: "close" } as const

type Item = string | Break | Block | typeof CLOSE

function flatten(root: Doc): Item[] {
  const items: Item[] = []
  const pending: (Doc | typeof CLOSE)[] = [root]
  let previous = ""
  for (let doc = pending.pop(); doc !== undefined; doc = pending.pop()) {
    if (typeof doc === "string") {
      items.push(wouldJoin(previous, doc) ? ` ${doc}` : doc)
      previous = doc
    } else if (typeof doc === "function") pending.push(doc())
    else if ("kind" in doc) {
      items.push(doc)
      if (doc.kind === "block") pending.push(CLOSE, doc.parts)
      else if (doc.kind === "break" && doc.flat !== "") previous = ""
    } else for (let index = doc.length - 1; index >= 0; index--) pending.push(doc[index]!)
  }
  return items
}

/** For each block and break, the width from it up to the next place outside it where the line could break. */
function measure(items: readonly Item[]): Float64Array {
  const reach = new Float64Array(items.length)
  const waiting: number[] = []
  const floors = [0]
  let position = 0
  const settle = (): void => {
    while (waiting.length > floors.at(-1)!) reach[waiting.pop()!]! += position
  }
  for (const [index, item] of items.entries()) {
    if (typeof item === "string") position += item.length
    else if (item.kind === "close") floors.pop()
    else {
      if (item.kind === "break") settle()
      reach[index] = -position
      waiting.push(index)
      if (item.kind === "break") position += item.flat.length
      else floors.push(waiting.length)
    }
  }
  settle()
  return reach
}

/** A line is longer than `width` only where it has nowhere to break. */
export function layOut(doc: Doc, width: number): string {
  const items = flatten(doc)
  const reach = measure(items)
  // Indentation that grew with nesting would make the output quadratic.
  const deepest = Math.min(Math.floor(width * 0.6), 120)
  const blocks = [{ indent: 0, broken: false }]
  const output: string[] = []
  let column = 0
  for (const [index, item] of items.entries()) {
    const overflows = column + reach[index]! > width
    if (typeof item === "string") {
      output.push(item)
      column += item.length
    } else if (item.kind === "close") blocks.pop()
    else if (item.kind === "block") {
      blocks.push({ indent: Math.min(column + item.indent, deepest), broken: item.together && overflows })
    } else {
      const { indent, broken } = blocks.at(-1)!
      const breaks = broken || (overflows && column > indent)
      output.push(breaks ? `\n${" ".repeat(indent)}` : item.flat)
      column = breaks ? indent : column + item.flat.length
    }
  }
  return output.join("")
}
