/**
 * HOL Light's notation for terms and types: a parser, type inference, and a printer whose output parses back.
 * Importing it makes kernel values print in that notation.
 *
 * @module
 */
export * from "./declarations.js"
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
export type { Splice } from "./reading/lexer.js"
export type { LetParts, PatternAbs } from "./shapes.js"
export { DEPTH_LIMIT } from "./trampoline.js"
