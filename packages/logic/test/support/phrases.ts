// Runs the applicative phrases of the case files, which are written as they are typed into HOL Light.
import * as Basics from "@effect-hol/basics"
import { CUT } from "@effect-hol/basics/internal"
import { failOnThrow } from "@effect-hol/core"
import * as Kernel from "@effect-hol/kernel"
import * as Logic from "@effect-hol/logic"
import { termNow } from "@effect-hol/syntax"
import { theoremNow } from "@effect-hol/theory"
import * as Effect from "effect/Effect"

const named = {
  ...Kernel,
  ...Basics,
  ...Logic,
  I: (value) => value,
  K: (value, _) => value,
  snd: (pair) => pair[1],
  true: true,
  false: false,
  o: (outer, inner) => (value) => call(outer, call(inner, value)),
  term_order: Logic.termOrder,
  tac: (statement, tactic) => ({ statement, run: tactic({ assumptions: [], conclusion: statement }) }),
  SPEC_TAC: ([instance, variable]) => Logic.SPEC_TAC(instance, variable),
  EXISTS: ([existential, value], theorem) => Logic.EXISTS(existential, value, theorem),
  COMB2_CONV: (left, right) => Logic.COMB2_CONV(left, right),
}
const INFIXES = [["THEN", "THENL", "THENC", "ORELSE", "ORELSEC", "THEN_TCL", "ORELSE_TCL"], ["o"]]

function call(operator, argument) {
  if (operator.length <= 1) return operator(argument)
  return operator.bind(undefined, argument)
}

function evaluate(phrase) {
  const tokens = phrase.match(/`[^`]*`|"[^"]*"|[\w']+|\S/g)
  const sequence = (separator, closer) => {
    const items = []
    while (tokens[0] !== closer) {
      items.push(expression(0))
      if (tokens[0] === separator) tokens.shift()
    }
    tokens.shift()
    return items
  }
  const atom = () => {
    const token = tokens.shift()
    if (token === "[") return sequence(";", "]")
    if (token === "(") {
      const items = sequence(",", ")")
      return items.length === 1 ? items[0] : items
    }
    if (token[0] === "`") return termNow(token.slice(1, -1))
    if (/^["\d]/.test(token)) return JSON.parse(token)
    return token in named ? named[token] : theoremNow(token)
  }
  const expression = (level) => {
    let value = level === INFIXES.length ? atom() : expression(level + 1)
    if (level < INFIXES.length) {
      while (INFIXES[level].includes(tokens[0])) value = named[tokens.shift()](value, expression(level + 1))
    } else while (tokens.length > 0 && ![...INFIXES.flat(), ...")];,"].includes(tokens[0])) value = call(value, atom())
    return value
  }
  return expression(0)
}

/** The structure and every name, bound ones too, but no types. Generated names are all alike. */
export function shape(term) {
  if (term.kind === "abs") return `(\\${shape(term.bvar)}. ${shape(term.body)})`
  if (term.kind !== "comb") return term.name.replace(/^_\d+/, "_0")
  const isInfix = term.rator.kind === "comb" && /^(=|==>|\/\\|\\\/)$/.test(term.rator.rator.name)
  return isInfix
    ? `(${shape(term.rator.rand)} ${term.rator.rator.name} ${shape(term.rand)})`
    : `(${shape(term.rator)} ${shape(term.rand)})`
}

function describe(value) {
  const quote = (term) => `\`${shape(term)}\``
  if (Array.isArray(value)) return value.map(describe).join(" ;; ")
  if (Kernel.isTheorem(value)) return [...value.hyps.map(quote), "|-", quote(value.concl)].join(" ")
  if (value.subgoals) return value.subgoals.length === 0 ? "solved" : describe(value.subgoals)
  const assumed = value.assumptions.toReversed().map(({ label, theorem }) => `${label}:${quote(theorem.concl)}`)
  return [...assumed, "?-", quote(value.conclusion)].join(" ")
}

/** Stands in for a proof of a subgoal, with all the hypotheses that a real one might have. */
const posit = ({ assumptions, conclusion }) =>
  assumptions.reduce((result, { theorem }) => CUT(theorem, result), Kernel.assertAxiom(conclusion))

/** What a phrase gives, as the case files write it. A tactic's justification is run and checked too. */
export function outcomeOf(phrase) {
  return Effect.gen(function* () {
    const made = evaluate(phrase)
    if (made.run === undefined) return describe(made)
    const outcome = yield* made.run
    const theorem = outcome.justify(outcome.subgoals.map(posit))
    const valid = Kernel.aconv(theorem.concl, made.statement)
    return valid ? describe(outcome) : `invalid: ${describe(theorem)}`
  }).pipe(
    failOnThrow,
    Effect.catchAll((error) =>
      Effect.succeed(error._tag === "TacticFailure" || error._tag === "RuleError" ? "fails" : `${error}`),
    ),
  )
}

export function normalized(expected) {
  return expected.replace(/`([^`]*)`/g, (_, text) => `\`${shape(termNow(text.replaceAll("!_", "! _")))}\``)
}
