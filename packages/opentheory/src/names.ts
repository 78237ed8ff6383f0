import { type Constant, isConstant, type TypeOperator } from "@effect-hol/kernel"

/**
 * An OpenTheory name is a list of pieces, and a kernel name is a string. The pieces are joined by dots. A dot inside a
 * piece gets a backslash, and backslashes double only where they come just before a dot, so `Data.Bool./\` reads as
 * it should, and every string is exactly one name.
 */
export function joinName(pieces: readonly string[]): string {
  const last = pieces.length - 1
  const protect = (piece: string, index: number): string => {
    if (!piece.includes(".") && !piece.endsWith("\\")) return piece
    return piece.replace(/\\+\.?|\./g, (run, offset: number) => {
      if (run.endsWith(".")) return `${run.slice(0, -1).repeat(2)}\\.`
      return index < last && offset + run.length === piece.length ? run.repeat(2) : run
    })
  }
  return pieces.map(protect).join(".")
}

/** The inverse of `joinName`. */
export function splitName(name: string): string[] {
  const pieces = [""]
  for (const [run] of name.matchAll(/\\+\.?|\.|[^\\.]+/g)) {
    const backslashes = run.length - 1
    if (!run.endsWith(".")) pieces[pieces.length - 1] += run
    else {
      pieces[pieces.length - 1] += "\\".repeat(backslashes >> 1) + (backslashes % 2 === 1 ? "." : "")
      if (backslashes % 2 === 0) pieces.push("")
    }
  }
  return pieces
}

const ESCAPED: Readonly<Record<string, string>> = { "\\": "\\", '"': '"', ".": ".", n: "\n", t: "\t" }

/** The pieces of a name, from the text between its quotes. Undefined if it has an unknown escape. */
export function parseName(text: string): string[] | undefined {
  if (!text.includes("\\")) return text.split(".")
  const pieces = [""]
  for (const [run] of text.matchAll(/\\.?|\.|[^\\.]+/gs)) {
    if (run === ".") pieces.push("")
    else if (!run.startsWith("\\")) pieces[pieces.length - 1] += run
    else if (Object.hasOwn(ESCAPED, run.slice(1))) pieces[pieces.length - 1] += ESCAPED[run.slice(1)]!
    else return undefined
  }
  return pieces
}

/** A name as an article writes it, quotes included. */
export function quoteName(pieces: readonly string[]): string {
  const quote = (piece: string): string =>
    piece
      .replace(/[\\".]/g, "\\$&")
      .replaceAll("\n", "\\n")
      .replaceAll("\t", "\\t")
  return `"${pieces.map(quote).join(".")}"`
}

// The kernel and OpenTheory name two primitives differently. Swapping the names keeps every other one distinct.

/** Between OpenTheory's name for a type operator with no definition and the kernel's, in either direction. */
export function swapTypeName(name: string): string {
  return name === "->" ? "fun" : name === "fun" ? "->" : name
}

/** Between OpenTheory's name for a constant with no definition and the kernel's, in either direction. */
export function swapConstantName(name: string): string {
  return name === "select" ? "@" : name === "@" ? "select" : name
}

export function articleName(symbol: Constant | TypeOperator): string {
  if (symbol.definition !== undefined) return symbol.name
  return isConstant(symbol) ? swapConstantName(symbol.name) : swapTypeName(symbol.name)
}
