// Articles for tests. Each function gives the commands that leave one object on the stack.
import { HOLLive } from "@effect-hol/core"
import { checkArticle } from "@effect-hol/opentheory"
import * as Effect from "effect/Effect"

export const list = (...items) => `${items.join(" ")} nil${" cons".repeat(items.length)}`
export const type = (name, ...args) => `"${name}" typeOp ${list(...args)} opType`
export const tyvar = (name) => `"${name}" varType`
export const bool = type("bool")
export const fun = (domain, range) => type("->", domain, range)
export const variable = (name, of = bool) => `"${name}" ${of} var`
export const v = (name, of = bool) => `${variable(name, of)} varTerm`
export const constant = (name, of = bool) => `"${name}" const ${of} constTerm`
export const app = (head, ...args) => `${head} ${args.map((arg) => `${arg} appTerm`).join(" ")}`
export const abs = (bound, body) => `${bound} ${body} absTerm`
export const eq = (left, right, of = bool) => app(constant("=", fun(of, fun(of, bool))), left, right)
export const axiom = (concl, ...hyps) => `${list(...hyps)} ${concl} axiom`
export const subst = (types, terms, theorem) =>
  `${list(list(...types.map((pair) => list(...pair))), list(...terms.map((pair) => list(...pair))))} ${theorem} subst`
export const thm = (theorem, concl, ...hyps) => `${theorem} ${list(...hyps)} ${concl} thm`
/** Exports `⊢ concl` from the assumption that it holds. */
export const assumed = (concl) => thm(axiom(concl), concl)
/** Stores objects under the keys 0, 1, ... in the order in which they are on the stack. */
export const keep = (count) => Array.from({ length: count }, (_, at) => `${count - 1 - at} def pop`).join(" ")

export const [A, B] = [tyvar("A"), tyvar("B")]
export const [p, q, r] = [v("p"), v("q"), v("r")]
export const identity = (name = "p", of = bool) => abs(variable(name, of), v(name, of))
export const truth = (name = "p") => eq(identity(name), identity(name), fun(bool, bool))

export const version5 = (...commands) => `${commands.join(" ").trim().split(/ +/).join("\n")}\n`
export const version6 = (...commands) => version5("6 version", ...commands)

/** Defines a constant as `body`, and exports the definition. */
export const definition = (name, body = truth()) =>
  `"${name}" ${body} defineConst ${keep(2)} ${thm("1 remove", eq(`0 remove ${bool} constTerm`, body))}`

export const run = (job) => Effect.runPromise(Effect.provide(job, HOLLive))
export const check = (source, options) => run(checkArticle(source, options))
export const rejection = (source, options) => run(Effect.flip(checkArticle(source, options)))

/** Fully bracketed, whichever printer is installed. */
export function show(value) {
  if (value.concl) return `${value.hyps.map(show).join(", ")} |- ${show(value.concl)}`.trim()
  if (value.kind === "abs") return `(\\${value.bvar.name}. ${show(value.body)})`
  if (value.kind !== "comb") return value.name
  const { rator, rand } = value
  return rator.rator?.name === "=" ? `(${show(rator.rand)} = ${show(rand)})` : `(${show(rator)} ${show(rand)})`
}

export const proved = async (source, options) => (await check(source, options)).theorems.map(show)
