// Text with its possible line breaks, as a tree that is unfolded a little at a time.

export interface Break {
  readonly kind: "break"
  /** What it is when the line goes on. */
  readonly flat: string
}

/** Starts a block, which `CLOSE` ends. */
export interface Opening {
  readonly kind: "open"
  /** From the column at which the block starts. */
  readonly indent: number
  /** Whether all its breaks are taken if one is. */
  readonly together: boolean
}

export const CLOSE = { kind: "close" } as const

/** A string is one token. A number is a mark for whoever unfolds the text. */
export type Item = string | number | Break | Opening | typeof CLOSE

/** A function is called when its turn comes. */
export type Doc = Item | readonly Doc[] | (() => Doc)

export const NOTHING: Doc = []
export const SPACE: Doc = { kind: "break", flat: " " }
export const GAP: Doc = { kind: "break", flat: "" }

type Indent = 0 | 1 | 2

const [FILLS, STACKS] = [false, true].map((together) =>
  [0, 1, 2].map((indent): Opening => ({ kind: "open", indent, together })),
)

/** Starts a block that fills each line. */
export function filling(indent: Indent): Opening {
  return FILLS![indent]!
}

export function fill(indent: Indent, parts: Doc): Doc {
  return [filling(indent), parts, CLOSE]
}

/** On one line, or broken at every break. */
export function stack(indent: Indent, parts: Doc): Doc {
  return [STACKS![indent]!, parts, CLOSE]
}

const BATCH = 32

/** The docs of a long list are made a few at a time. */
export function joined<A>(items: readonly A[], separator: Doc, docOf: (item: A, index: number) => Doc, from = 0): Doc {
  const docs: Doc[] = []
  const end = Math.min(from + BATCH, items.length)
  for (let index = from; index < end; index++) {
    if (index > 0) docs.push(separator)
    docs.push(docOf(items[index]!, index))
  }
  if (end < items.length) docs.push(() => joined(items, separator, docOf, end))
  return docs
}

export interface Sink {
  put(item: Item): void
}

/** Gives the sink each item in turn. Depth is harmless. */
export function unfold(root: Doc, sink: Sink): void {
  const pending = [root]
  for (let doc = pending.pop(); doc !== undefined; doc = pending.pop()) {
    if (typeof doc === "function") pending.push(doc())
    else if (!Array.isArray(doc)) sink.put(doc as Item)
    else for (let index = doc.length - 1; index >= 0; index--) pending.push(doc[index])
  }
}
