import type { Sequent } from "@effect-hol/basics"
import type { HOLContext } from "@effect-hol/core"
import { getBenignFlagCtxt } from "@effect-hol/flags"
import { boolType, isTerm, isType, type Term, type Type } from "@effect-hol/kernel"
import { NotationError } from "../errors.js"
import { FlagShowTypes, FlagUnicode } from "../flags.js"
import { Vocabulary } from "../vocabulary.js"
import { annotate } from "./annotation.js"
import { type Doc, fill, joined, NOTHING, SPACE, unfold } from "./doc.js"
import { OPEN, PREFIX } from "./form.js"
import { Lines, layOut } from "./layout.js"
import { showsComma } from "./operators.js"
import { TermPrinter } from "./terms.js"
import { PRINT_LIMIT, type Style, TypePrinter, tooLarge } from "./types.js"

/** A theorem is a sequent, and so is an axiom. */
export type Printable = Type | Term | Sequent

export interface PrintOptions {
  /** 80 by default. With `Infinity` there is one line. */
  readonly width?: number | undefined
  /** In place of `FlagUnicode`. */
  readonly unicode?: boolean | undefined
  /** In place of `FlagShowTypes`. */
  readonly showTypes?: boolean | undefined
  /** The type that the reader is told a term has, as by the parser's option. What follows from it is not printed. */
  readonly type?: Type | undefined
}

export function styleOf(context: HOLContext, options: PrintOptions, cut: boolean): Style {
  return {
    vocabulary: new Vocabulary(context),
    unicode: options.unicode ?? getBenignFlagCtxt(FlagUnicode, context),
    showTypes: options.showTypes ?? getBenignFlagCtxt(FlagShowTypes, context),
    cut,
    known: options.type,
  }
}

export function isPrintable(value: unknown): value is Printable {
  const { hyps, concl } = (value ?? {}) as Sequent
  return isType(value) || isTerm(value) || (isTerm(concl) && Array.isArray(hyps) && hyps.every(isTerm))
}

export function demandPrintable(value: Printable): void {
  if (!isPrintable(value)) throw new NotationError("only a type, a term or a sequent can be printed")
}

/** A conclusion comes last. */
export function termsOf(value: Printable): Term[] {
  demandPrintable(value)
  return isType(value) ? [] : isTerm(value) ? [value] : [...value.hyps, value.concl]
}

function sequentDoc(printer: TermPrinter, { hyps, concl }: Sequent): Doc {
  const listed = joined(hyps, [",", SPACE], (hyp) => printer.at(hyp, showsComma(printer, hyp) ? PREFIX : 0))
  const left = hyps.length === 0 ? NOTHING : [fill(0, listed), SPACE]
  return fill(0, [left, printer.speller.spelled("|-"), " ", printer.at(concl, OPEN)])
}

/** A printer whose draft of the value has all the types that it needs. */
function drafted(style: Style, value: Term | Sequent): TermPrinter {
  const terms = termsOf(value)
  if (terms.reduce((total, { size }) => total + size, 0) > PRINT_LIMIT) throw tooLarge()
  const known = isTerm(value) ? style.known : boolType
  const expected = terms.every(({ type }) => type === known) ? known : undefined
  for (let plain = false; ; plain = true) {
    const printer = new TermPrinter(style, terms, plain)
    unfold(isTerm(value) ? printer.at(value, OPEN) : sequentDoc(printer, value), printer.draft)
    if (annotate(printer, expected) || plain) return printer
  }
}

export function printIn(style: Style, value: Printable, width = 80): string {
  if (!(width >= 1)) throw new NotationError(`the width must be at least 1, not ${width}`)
  if (isType(value)) return layOut(new TypePrinter(style).print(value), width)
  const { draft, types } = drafted(style, value)
  const lines = new Lines(width)
  draft.writeTo(lines, types)
  return lines.finish()
}
