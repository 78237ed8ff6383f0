import type { Sequent } from "@effect-hol/basics"
import { attempt, contextNow, ctxtBase, type HOL, type HOLContext } from "@effect-hol/core"
import type { Term, Type } from "@effect-hol/kernel"
import { showTogether } from "./display.js"
import { cutShort } from "./printing/cutting.js"
import { demandPrintable, type Printable, type PrintOptions, printIn, styleOf } from "./printing/values.js"

export type { Printable, PrintOptions }

const NODES_SHOWN = 50_000

function printWhole(context: HOLContext, value: Printable, options: PrintOptions = {}): string {
  return printIn(styleOf(context, options, false), value, options.width)
}

/**
 * Parsing the result in `context` gives an alpha-equal term, up to the names of type variables. If the term has a
 * symbol that the context lacks, the result does not parse. Throws `LimitExceeded` past `DEPTH_LIMIT` or `PRINT_LIMIT`.
 */
export const printTerm: (context: HOLContext, term: Term, options?: PrintOptions) => string = printWhole

/** Parsing the result in `context` gives the very type. Throws `LimitExceeded` past `PRINT_LIMIT`. */
export const printType: (context: HOLContext, type: Type, options?: PrintOptions) => string = printWhole

/** `p, q |- r`, for a theorem or any other sequent. As `printTerm`, with `parseSequentIn` to read it. */
export const printTheorem: (context: HOLContext, sequent: Sequent, options?: PrintOptions) => string = printWhole

/**
 * Prints in `contextNow()`, and cuts a huge value short with `...`. Outside a `HOL` computation there are no names to
 * go by, so the value's own symbols are taken as known. Throws `NotationError` for a value of another kind.
 */
export function showNow(value: Printable, options: PrintOptions = {}): string {
  const context = contextNow()
  demandPrintable(value)
  if (context === ctxtBase) return showTogether([value], { ...options, nodes: NODES_SHOWN })[0]!
  return printIn(styleOf(context, options, true), cutShort(value, NODES_SHOWN), options.width)
}

/** `showNow` as an effect. */
export function show(value: Printable, options: PrintOptions = {}): HOL<string> {
  return attempt(() => showNow(value, options))
}
