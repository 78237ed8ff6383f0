import type { Span } from "../reading/source.js"
import type { Encoder } from "../typing/encodings.js"
import type { Preterm } from "../typing/preterm.js"
import type { Doc } from "./doc.js"

/** How tightly a term holds together. An infix has its precedence, which lies between `OPEN` and `PREFIX`. */
export const OPEN = -1
export const PREFIX = 10_000
export const APPLICATION = 10_001
export const ATOM = 10_002

export const NOWHERE: Span = { start: 0, end: 0 }

/** Gives what the parser makes of a form, from its `operators` and then the subterms in the order of the text. */
export type Reading = (encoder: Encoder, parts: Preterm[]) => Preterm

/** One way to write a term. */
export interface Form {
  readonly level: number
  /** Its subterms are placed with `TermPrinter.at`. */
  readonly doc: Doc
  readonly operators?: readonly Preterm[]
  readonly read: Reading
}

/** A form for a constant and its first `arity` arguments. Making the form may open scopes, so it is made on need. */
export interface Notation {
  readonly arity: number
  readonly form: () => Form
}
