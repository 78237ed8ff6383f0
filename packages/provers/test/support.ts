import { evalHOLCtxt } from "@effect-hol/core"
import { Classical } from "@effect-hol/logic"
import { parseTermIn } from "@effect-hol/syntax"
import * as Effect from "effect/Effect"

export const context = await Effect.runPromise(Classical.context)
export const read = (text) => parseTermIn(context, text)
export const run = (job) => Effect.runPromise(evalHOLCtxt(job, context))
export const failureOf = (job) => Effect.runPromise(Effect.flip(evalHOLCtxt(job, context)))

const range = (count) => Array.from({ length: count }, (_, at) => at)

/** One more pigeon than holes. */
export function pigeonhole(holes) {
  const pigeons = range(holes + 1)
  const housed = pigeons.map(
    (pigeon) =>
      `(${range(holes)
        .map((hole) => `p${pigeon}_${hole}`)
        .join(" \\/ ")})`,
  )
  const shared = range(holes).flatMap((hole) =>
    pigeons.flatMap((pigeon) => range(pigeon).map((other) => `p${pigeon}_${hole} /\\ p${other}_${hole}`)),
  )
  return `${housed.join(" /\\ ")} ==> ${shared.join(" \\/ ")}`
}

/** The parity of some bits does not depend on their order. */
export function parity(bits, place = (bit) => bit) {
  const chain = (order) => order.map((bit) => `p${bit}`).join(" <=> ")
  return `(${chain(range(bits))}) <=> (${chain(range(bits).map(place))})`
}

/** A ripple-carry adder gives the same sum with its inputs exchanged and its carry computed another way. */
export function adder(bits) {
  const stages = range(bits).map(
    (n) =>
      `(c${n + 1} <=> a${n} /\\ b${n} \\/ c${n} /\\ ~(a${n} <=> b${n})) /\\ (d${n + 1} <=> if d${n} then b${n} \\/ a${n} else b${n} /\\ a${n})`,
  )
  const sums = range(bits).map((n) => `((a${n} <=> b${n} <=> c${n}) <=> (d${n} <=> b${n} <=> a${n}))`)
  return `(c0 <=> d0) /\\ ${stages.join(" /\\ ")} ==> ${sums.join(" /\\ ")}`
}

/** It has only infinite countermodels, so no search settles it. */
export const ENDLESS = String.raw`(!x y:A. f x = f y ==> x = y) /\ (!x y. g x y = g y x) /\ (!x y z. g (g x y) z = g x (g y z)) /\ (!x y. f (g x y) = g (f x) (h y x)) ==> ?x. f x = a`
