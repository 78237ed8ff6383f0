import type { Type } from "@effect-hol/kernel"
import type { Span } from "../reading/source.js"
import type { Preterm } from "../typing/preterm.js"

import type { Doc } from "./layout.js"

/** How tightly a piece holds together. An infix has its precedence, which lies between `OPEN` and `PREFIX`. */
export const OPEN = -1
export const PREFIX = 10_000
export const APPLICATION = 10_001
export const ATOM = 10_002

export const NOWHERE: Span = { start: 0, end: 0 }

/** A subterm as it will be printed. */
export interface Piece {
  readonly type: Type
  /** What the parser makes of `doc`. */
  readonly pre: Preterm
  readonly doc: Doc
  readonly level: number
  /** Whether it has an infix comma outside brackets. */
  hasComma: boolean
  /** Whether its type is printed after it. */
  annotated: boolean
}
