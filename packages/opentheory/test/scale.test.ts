// Work that is exponential or recursive would pass the test's time limit or overflow the stack.
import { describe, expect, it } from "@effect/vitest"
import { withRecording } from "@effect-hol/core"
import { checkArticle, exportArticle, importArticle } from "@effect-hol/opentheory"
import {
  A,
  abs,
  app,
  assumed,
  axiom,
  bool,
  check,
  constant,
  eq,
  fun,
  keep,
  list,
  p,
  q,
  rejection,
  run,
  subst,
  thm,
  type,
  v,
  variable,
  version6,
} from "./support/articles"

/** Leaves `start` after `count` rounds of `step`, which finds the last result at key 9. */
const iterate = (count, start, step) => `${start} ${`9 def pop ${step} `.repeat(count)}`
const [DEEP, DOUBLINGS] = [10_000, 60]
const prelude = `${bool} 20 def pop ${constant("n", fun(bool, bool))} 21 def pop ${constant("b", fun(bool, fun(bool, bool)))} 22 def pop ${constant("all", fun(fun(bool, bool), bool))} 23 def pop`
const under = (name, body) => app("23 ref", abs(variable(name, "20 ref"), body))
const doubledType = (leaf) => iterate(DOUBLINGS, leaf, fun("9 ref", "9 ref"))
const about = (of, leaf) => app(constant("P", fun(`${of} 8 def`, fun(bool, bool))), constant("c", "8 ref"), leaf)

/** Each makes a Boolean term around `leaf`. A term made twice shares nothing with its twin. */
const SHAPES = {
  "10,000 operands deep": (leaf) => iterate(DEEP, leaf, app("21 ref", "9 ref")),
  "10,000 operators deep": (leaf) => iterate(DEEP, leaf, app("22 ref", "9 ref", constant("c", "20 ref"))),
  "10,000 binders deep": (leaf, bound) => iterate(DEEP, leaf, under(bound, "9 ref")),
  "of a type 10,000 deep": (leaf, _, base) => about(iterate(DEEP, base, type("list", "9 ref")), leaf),
  "doubled 60 times": (leaf) => iterate(DOUBLINGS, leaf, app("22 ref", "9 ref", "9 ref")),
  "doubled 60 times under binders": (leaf, bound) =>
    iterate(DOUBLINGS, leaf, under(bound, app("22 ref", "9 ref", "9 ref"))),
  "doubled 60 times between binders": (leaf, bound) =>
    iterate(DOUBLINGS, leaf, app("22 ref", under(bound, "9 ref"), under(`${bound}2`, "9 ref"))),
  "of a type doubled 60 times": (leaf, _, base) => about(doubledType(base), leaf),
}

const [t, twin, instance, closed] = ["10 ref", "11 ref", "12 ref", "13 ref"]
const RULES = {
  refl: thm(`${t} refl`, eq(t, twin)),
  assume: thm(`${t} assume`, twin, twin),
  axiom: thm(axiom(t, twin), twin, t),
  sym: thm(`${axiom(eq(t, q))} sym`, eq(q, twin)),
  trans: thm(`${t} refl ${twin} refl trans`, eq(t, t)),
  eqMp: thm(`${t} refl ${twin} assume eqMp`, t, t),
  deductAntisym: thm(`${t} assume ${twin} assume deductAntisym`, eq(t, t)),
  proveHyp: thm(`${axiom(t)} ${twin} assume proveHyp`, t),
  appThm: thm(`21 ref refl ${t} refl appThm`, eq(app("21 ref", t), app("21 ref", twin))),
  absThm: `${variable("z")} ${eq(t, twin)} assume absThm pop`,
  betaConv: `${app(abs(variable("p"), t), q)} betaConv pop`,
  subst: thm(subst([['"A"', bool]], [[variable("p"), q]], `${t} assume`), instance, instance),
  defineConst: `"d" ${closed} defineConst pop pop`,
  defineConstList: `${list(list('"d"', variable("z")))} ${eq(v("z"), closed)} assume defineConstList pop pop`,
  defineTypeOp: `"t" "in" "out" nil ${axiom(app(abs(variable("z"), closed), p))} defineTypeOp ${keep(5)}`,
}

const checkedOrPastLimit = (text) =>
  check(text).catch((error) => expect(error.message).toMatch("the limit of 2000000 steps"))

describe.each(Object.entries(SHAPES))("a term %s", (name, shape) => {
  const made = (key, ...parts) => `${shape(...parts)} ${key} def pop`
  const terms = [
    prelude,
    made(10, p, "q", A),
    made(11, p, "y", A),
    made(12, q, "y", bool),
    made(13, constant("c"), "y", bool),
  ].join(" ")

  it("goes through every rule", async () => {
    // Binders that differ on the two sides of each doubling leave no two subterms with the same surroundings.
    if (name.includes("between binders")) {
      for (const rule of Object.values(RULES)) await checkedOrPastLimit(version6(terms, rule))
    } else expect((await check(version6(terms, ...Object.values(RULES)))).inferences).toBeGreaterThan(20)
  })

  it("is cut short in an error", async () => {
    const { message } = await rejection(version6(terms, thm(`${t} assume`, app("21 ref", t), t)))
    expect(message).toMatch("not the one proved")
    expect(message.length).toBeLessThan(20_000)
  })

  it("is exported and imported", async () => {
    const { theorems } = await run(withRecording(checkArticle(version6(prelude, made(10, p, "q", A), assumed(t)))))
    expect((await run(importArticle(exportArticle(theorems)))).theorems[0].concl.size).toBe(theorems[0].concl.size)
  })
})

it("checks a term that subst doubles 60 times, or refuses it by a stated limit", async () => {
  const step = subst([], [[variable("p"), app("22 ref", p, p)]], "9 ref")
  const stated = SHAPES["doubled 60 times"](p)
  await checkedOrPastLimit(version6(prelude, thm(iterate(DOUBLINGS, axiom(p), step), stated)))
})

it("checks a type that subst doubles 60 times", async () => {
  const step = subst([['"A"', fun(A, A)]], [], "9 ref")
  const stated = about(doubledType(A), p)
  expect((await check(version6(thm(iterate(DOUBLINGS, axiom(about(A, p)), step), stated)))).theorems).toHaveLength(1)
})
