import { type HOLError, LimitExceeded, RuleError } from "@effect-hol/core"
import { TacticFailure, UnsolvedGoals } from "@effect-hol/logic"
import { ParseError, TypeClash } from "@effect-hol/syntax"
import { type ErrorKind, ScriptError } from "./errors.js"
import { Escape, errorFrom, Failed, placeOf } from "./evaluation/signals.js"
import { FileRefused } from "./files.js"
import type { Place } from "./language/source.js"

const LONGEST_REASON = 20_000

/** The error and its causes, the outermost first. */
function chainOf(error: HOLError): HOLError[] {
  const isWrapper = error instanceof TacticFailure && error.cause !== undefined
  return isWrapper ? [error, ...chainOf(errorFrom(error.cause))] : [error]
}

function kindOf(error: HOLError): ErrorKind {
  if (error instanceof Escape) return error.kind
  if (error instanceof FileRefused) return "file"
  return error instanceof LimitExceeded ? "limit" : "failure"
}

function reasonOf(error: HOLError): string {
  try {
    if (error instanceof RuleError && error.cause instanceof Failed) return `Failure ${JSON.stringify(error.message)}`
    return error.message
  } catch {
    return `${error._tag}, about a value that is too large to show`
  }
}

/** Call this in the context of the phrase, whose notation the message is to use. */
export function reported(thrown: unknown, phrase: Place): ScriptError {
  const error = errorFrom(thrown)
  if (error instanceof ScriptError) return error
  const chain = chainOf(error)
  const places = [...chain.map(placeOf).reverse(), phrase].filter((place) => place !== undefined)
  const { source, offset } = places.find((place) => place.phrase === phrase.phrase)!
  const inQuotation = chain.find((each) => each instanceof ParseError || each instanceof TypeClash)
  // A quotation knows its own line, unless it was made from a string or belongs to an earlier phrase.
  const isHere = inQuotation !== undefined && source.text[offset] === "`"
  const reason = isHere ? inQuotation.reason : reasonOf(error)
  const exactly = isHere ? source.offsetOf(inQuotation.place) : offset
  const failure = chain.find((each) => each instanceof TacticFailure)
  return new ScriptError({
    kind: kindOf(error),
    file: source.file,
    ...source.position(exactly),
    excerpt: source.excerpt(exactly),
    reason: reason.length > LONGEST_REASON ? `${reason.slice(0, LONGEST_REASON)}...` : reason,
    tactic: failure?.tactic,
    goals: failure ? [failure.goal] : error instanceof UnsolvedGoals ? error.goals : [],
  })
}
