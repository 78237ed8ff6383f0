/**
 * HOL Light's notation for terms and types: a parser, type inference, and a printer whose output parses back.
 * Importing it makes kernel values print in that notation.
 *
 * @module
 */
import { installDisplay } from "@effect-hol/kernel/display"
import { showTogether } from "./display.js"

installDisplay(showTogether)

export * from "./declarations.js"
export { type DisplayOptions, showTogether } from "./display.js"
export {
  NotationError,
  ParseError,
  type Place,
  type Position,
  SyntaxFailure,
  type SyntaxWarning,
  TypeClash,
} from "./errors.js"
export * from "./flags.js"
export * from "./forms.js"
export type { Associativity, Infix, Meaning, Notation } from "./notation.js"
export * from "./parse.js"
export * from "./print.js"
export { PRINT_LIMIT } from "./printing/types.js"
export type { Splice } from "./reading/lexer.js"
export type { LetParts, PatternAbs } from "./shapes.js"
export { DEPTH_LIMIT } from "./trampoline.js"
