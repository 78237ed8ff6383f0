import { describe, expect, it } from "@effect/vitest"
import { tryRule } from "@effect-hol/basics"
import { aconv } from "@effect-hol/kernel"
import { destCond, falseTerm, isCond, isConj, isDisj, isIff, isImp, isNeg, mkNeg, trueTerm } from "@effect-hol/logic"
import { auto, ITAUT, MESON, TAUT } from "@effect-hol/provers"
import { FiniteModel } from "../../kernel/test/support/finite-models.js"
import { Random, seeds } from "../../kernel/test/support/random.js"
import { read, run } from "./support.js"

const ATOMS = ["p", "q", "r", "s"]
const OPERATORS = ["/\\", "\\/", "==>", "==>", "<=>"]

function proposition(random, depth) {
  if (depth === 0) return random.oneIn(12) ? random.pick(["T", "F"]) : `(${random.pick(ATOMS)}:bool)`
  const part = () => proposition(random, random.oneIn(3) ? 0 : depth - 1)
  if (random.oneIn(4)) return `(~ ${part()})`
  if (random.oneIn(8)) return `(if ${part()} then ${part()} else ${part()})`
  return `(${part()} ${random.pick(OPERATORS)} ${part()})`
}

function truth(term, value) {
  const of = (part) => truth(part, value)
  if (term === trueTerm || term === falseTerm) return term === trueTerm
  if (isNeg(term)) return !of(term.rand)
  if (isCond(term)) return of(destCond(term)[of(destCond(term)[0]) ? 1 : 2])
  if (term.kind === "var") return value(term.name)
  const [left, right] = [of(term.rator.rand), of(term.rand)]
  return isConj(term)
    ? left && right
    : isDisj(term)
      ? left || right
      : isImp(term)
        ? !left || right
        : isIff(term) && left === right
}

const isTautology = (term) => seeds(16).every((row) => truth(term, (name) => ((row >> ATOMS.indexOf(name)) & 1) === 1))

function element(random, depth, bound) {
  const part = () => element(random, depth - 1, bound)
  if (depth <= 0 || random.oneIn(2)) return `(${random.pick(["a", "b", ...bound, ...bound])}:A)`
  if (!random.oneIn(3)) return `(f ${part()}:A)`
  const [name, test] = [`y${bound.length}`, () => formula(random, 0, bound)]
  return random.pick([
    () => `(if ${test()} then ${part()} else ${part()})`,
    () => `(@${name}:A. ${formula(random, 0, [...bound, name])})`,
    () => `(h (\\${name}:A. ${element(random, depth - 1, [...bound, name])}):A)`,
    () => `(k ${test()}:A)`,
  ])()
}

function formula(random, depth, bound) {
  const [part, term] = [() => formula(random, depth - 1, bound), () => element(random, bound.length > 2 ? 0 : 1, bound)]
  if (depth <= 0)
    return random.pick([
      () => `(P ${term()}:bool)`,
      () => `(R ${term()} ${term()}:bool)`,
      () => `(${term()} = ${term()})`,
    ])()
  if (random.oneIn(5)) return `(~ ${part()})`
  if (random.oneIn(2)) return `(${part()} ${random.pick(OPERATORS)} ${part()})`
  const name = `x${bound.length}`
  return `(${random.pick(["!", "!", "?", "?", "?!"])}${name}:A. ${formula(random, depth - 1, [...bound, name])})`
}

describe("on random propositions", () => {
  const propositions = seeds(250).map((seed) => {
    const random = new Random(seed)
    return read(`${proposition(random, 3)} ==> ${proposition(random, 3)}`)
  })

  it("TAUT and MESON prove just what truth tables say", () => {
    expect(propositions.filter(isTautology).length).toBeGreaterThan(40)
    for (const term of propositions) {
      for (const theorem of [tryRule(() => TAUT(term)), tryRule(() => MESON([], term))]) {
        expect(theorem !== undefined && theorem.hyps.length === 0 && aconv(theorem.concl, term), `${term}`).toBe(
          isTautology(term),
        )
      }
    }
  })

  it("auto's assignment makes a non-tautology false", async () => {
    for (const term of propositions.filter((term) => !isTautology(term))) {
      const { counterexample } = await run(auto(term))
      expect(
        truth(term, (name) => counterexample[name] === "T"),
        `${term}`,
      ).toBe(false)
    }
  })

  it("ITAUT proves a double negation just when the formula is a tautology, as Glivenko showed", () => {
    for (const term of propositions.filter((term) => !/COND|if /.test(`${term}`))) {
      const theorem = tryRule(() => ITAUT(mkNeg(mkNeg(term))))
      expect(theorem?.axioms, `${term}`).toEqual(isTautology(term) ? [] : undefined)
    }
  })
})

it("what auto proves is true in small finite models, and it settles nearly all small formulas", async () => {
  const counts = { proved: 0, refuted: 0, unknown: 0, evaluated: 0 }
  for (const seed of seeds(120)) {
    const random = new Random(seed)
    const term = read(`${formula(random, 2, [])} /\\ ${formula(random, 2, [])} ==> ${formula(random, 2, [])}`)
    const answer = await run(auto(term, { effort: 0.005 }))
    counts[answer.status]++
    if (answer.status !== "proved") continue
    const verdicts = seeds(4).map((model) => new FiniteModel(model).holds(answer.theorem))
    expect(verdicts, `${term}`).not.toContain(false)
    if (verdicts.includes(true)) counts.evaluated++
  }
  expect(counts.evaluated).toBeGreaterThan(20)
  expect(counts.refuted).toBeGreaterThan(20)
  expect(counts.unknown).toBeLessThan(counts.refuted)
})
