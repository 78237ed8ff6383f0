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

let display: ((value: KernelValue) => string) | undefined

/** Gives kernel values a better `toString`. The first call wins; `@effect-hol/syntax` makes it. */
export function installDisplay(show: (value: KernelValue) => string): void {
  display ??= show
}

/** Makes a value read as text in templates, `console.log`, Effect's logs and test failures. */
export abstract class Shown {
  toString(): string {
    return (display ?? showPlainly)(this as unknown as KernelValue)
  }

  toJSON(): string {
    return this.toString()
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString()
  }
}

export function showValue(value: unknown): string {
  return value instanceof Shown || typeof value === "string" ? String(value) : typeof value
}
