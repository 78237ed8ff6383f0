// Not trusted: no rule depends on how a value prints.
import type { Term } from "./terms.js"
import type { Theorem } from "./theorems.js"
import type { Type } from "./types.js"

export type KernelValue = Type | Term | Theorem

const MOST_PIECES = 400

/** Fully bracketed, and cut short because shared subterms can make a small term print without end. */
function showPlainly(value: KernelValue): string {
  const pending: (KernelValue | string)[] = [value]
  const pieces: string[] = []
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (pieces.length === MOST_PIECES) return `${pieces.join("")}...`
    if (typeof next === "string") pieces.push(next)
    else pending.push(...partsOf(next).slice(0, MOST_PIECES).reverse())
  }
  return pieces.join("")
}

function partsOf(value: KernelValue): (KernelValue | string)[] {
  switch (value.kind) {
    case "theorem":
      return [
        ...value.hyps.flatMap((hyp, index) => [hyp, index + 1 < value.hyps.length ? ", " : " "]),
        "|- ",
        value.concl,
      ]
    case "comb":
      return value.rator.kind === "comb" && value.rator.rator.kind === "const" && value.rator.rator.name === "="
        ? ["(", value.rator.rand, " = ", value.rand, ")"]
        : ["(", value.rator, " ", value.rand, ")"]
    case "abs":
      return ["(\\", value.bvar, ". ", value.body, ")"]
    case "tyapp":
      if (value.args.length === 0) return [value.name]
      if (value.name === "fun" && value.args.length === 2) return ["(", value.args[0]!, "->", value.args[1]!, ")"]
      return [...value.args.flatMap((arg, index) => [index === 0 ? "(" : ",", arg]), ")", value.name]
    default:
      return [value.name]
  }
}

/** Gives a text for each value, and may add notes after them. It sees them together so that it can tell them apart. */
type Display = (values: readonly KernelValue[]) => readonly string[]

let installed: Display | undefined

function display(values: readonly KernelValue[]): readonly string[] {
  return installed?.(values) ?? values.map(showPlainly)
}

/** Gives kernel values a better `toString`. The first call wins; `@effect-hol/syntax` makes it. */
export function installDisplay(show: Display): void {
  installed ??= show
}

/** A value that reads as text in templates, `console.log`, Effect's logs and test failures. */
export interface Shown {
  toString(): string
  toJSON(): string
}

export function makeShown<Class extends { readonly prototype: object }>(shown: Class): Class {
  for (const key of ["toString", "toJSON", Symbol.for("nodejs.util.inspect.custom")]) {
    Object.defineProperty(shown.prototype, key, { value: asText })
  }
  return shown
}

function asText(this: KernelValue): string {
  return display([this])[0]!
}

Object.freeze(asText)

function isShown(value: unknown): value is KernelValue {
  return value?.toString === asText
}

export function showValues(values: readonly unknown[]): string[] {
  const texts = [...display(values.filter(isShown))]
  const each = values.map((value) =>
    isShown(value) ? texts.shift()! : typeof value === "string" ? value : typeof value,
  )
  return [...each, ...texts]
}
