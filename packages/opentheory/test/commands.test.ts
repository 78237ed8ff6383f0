import { describe, expect, it } from "@effect/vitest"
import { ArticleError, checkArticle, LIMITS, OpenTheoryError } from "@effect-hol/opentheory"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import { COMMANDS } from "../dist/article/commands.js"
import {
  A,
  abs,
  app,
  assumed,
  axiom,
  bool,
  check,
  constant,
  definition,
  eq,
  fun,
  identity,
  keep,
  list,
  p,
  proved,
  q,
  r,
  rejection,
  run,
  subst,
  thm,
  truth,
  type,
  v,
  variable,
  version5,
  version6,
} from "./support/articles"
import { ALL_SAMPLES, BOTH_VERSIONS, defineType, predicate, TYPE_DEFINITION, VERSION_6_ONLY } from "./support/samples"

const messages = async (text) => (await check(text)).warnings.map(({ message }) => message)

describe.each([
  [5, version5],
  [6, version6],
])("in version %i", (version, article) => {
  it.each(Object.entries({ ...ALL_SAMPLES, defineTypeOp: TYPE_DEFINITION[version] }))(
    "%s",
    async (name, [commands, ...theorems]) => {
      expect(await proved(article(commands))).toEqual(theorems)
      const warned = (await messages(article(commands))).some((message) => message.includes("is a version 6 command"))
      expect(warned).toBe(version === 5 && name in VERSION_6_ONLY)
      expect((await check(article(commands))).version).toBe(version)
    },
  )

  it("does not take the other version's type definition", async () => {
    expect((await rejection(article(TYPE_DEFINITION[11 - version][0]))).reason).toMatch("not the one proved")
  })
})

it("has a sample of every command", () => {
  const used = version6(...Object.values(ALL_SAMPLES).map(([commands]) => commands)).split("\n")
  expect(COMMANDS.filter((command) => !used.includes(command))).toEqual([])
})

const x = v("x", A)
const defineList = (names, premise) =>
  `${list(...names.map((name) => list(`"c${name}"`, variable(name))))} ${premise} defineConstList`
const pIsTrue = eq(p, truth())
const hidden = eq(identity("x", A), identity("x", A), fun(A, A))

it.each(
  [
    ["nil hdTl", "the list is empty"],
    ["1 2 cons", "expected a list, but found a number"],
    ["nil 1 def 1 remove 1 ref", "no key 1"],
    ["nil -1 def -1 remove -1 remove", "no key -1"],
    ['nil "k" def', "expected a number, but found a name"],
    ["6 version", "only at the start"],
    ['"A.b" varType', "has a namespace"],
    [variable("A.b"), "has a namespace"],
    [`${variable("p")} refl`, "expected a term, but found a variable"],
    [abs(p, p), "expected a variable, but found a term"],
    [type("bool", bool), "arity 0, not 1"],
    [type("->", bool), "arity 2, not 1"],
    [`${defineType()} 0 ref nil opType`, "arity 1, not 0"],
    [constant("=", fun(A, fun(bool, bool))), "not an instance"],
    [`"c" ${truth()} defineConst pop ${A} constTerm`, "not an instance"],
    [app(p, q), "not a function"],
    [app(identity(), x), "domain is not the argument's type"],
    [`${x} assume`, "not of type bool"],
    [axiom(x), "not of type bool"],
    [axiom(p, x), "not of type bool"],
    [axiom(p, truth("a"), truth("b")), "listed twice"],
    [`${p} betaConv`, "not a beta-redex"],
    [`${variable("p")} ${eq(p, q)} assume absThm`, "free in a hypothesis"],
    [`${variable("q")} ${p} assume absThm`, "not an equation"],
    [`${identity()} refl ${x} refl appThm`, "domain is not the argument's type"],
    [`${p} refl ${q} assume eqMp`, "not the left side"],
    [`${p} assume sym`, "not an equation"],
    [`${p} refl ${q} refl trans`, "middle terms differ"],
    [`${axiom(app(identity(), p))} ${p} refl trans`, "first theorem is not an equation"],
    [subst([], [[variable("q"), x]], `${p} refl`), "differ in type"],
    [`${list("nil")} ${p} refl subst`, "a list of two"],
    [`"c" ${p} defineConst`, "free variable"],
    [`"c" ${hidden} defineConst`, "type variable of the definition is missing"],
    [defineList(["p"], `${p} assume`), "not of the form v = t"],
    [defineList(["p", "p"], `${pIsTrue} assume`), "listed twice"],
    [defineList(["p", "q"], `${pIsTrue} assume`), "no hypothesis defines"],
    [defineList([], `${pIsTrue} assume`), "not listed"],
    [defineList(["p"], axiom(q, pIsTrue)), "not listed"],
    [defineList(["p"], `${eq(p, q)} assume`), "free variable"],
    [defineList(["p"], axiom(p, pIsTrue, eq(p, constant("c")))), "two hypotheses define one variable"],
    [defineType(`${app(predicate, x)} assume`), "has hypotheses"],
    [defineType(axiom(p)), "not a predicate applied"],
    [defineType(`${x} refl`), "free variable"],
    [defineType(undefined, []), "not exactly the type variables"],
    [defineType(undefined, ['"A"', '"A"']), "not exactly the type variables"],
    [defineType(undefined, ['"B"']), "not exactly the type variables"],
    [thm(`${p} assume`, q, p), "not the one proved"],
    [thm(axiom(p, q, r), p, p, r), "hypothesis that is not stated\n  (q:bool)"],
    [thm(`${p} assume`, p, p, p), "listed twice"],
    [thm(`${p} assume`, p, p, x), "not of type bool"],
    [`"c" ${truth()} defineConst ${keep(2)} ${thm("1 ref", eq(constant("c"), truth()))}`, "not the one proved"],
    [`${definition("c")} ${assumed(constant("c"))}`, 'two different constants named "c"'],
    [`${definition("c")} ${definition("c", truth("z"))}`, 'two different constants named "c"'],
    [
      `${TYPE_DEFINITION[6][0]} ${assumed(app(v("P", fun(type("N.t"), bool)), v("x", type("N.t"))))}`,
      'two different type operators named "N.t"',
    ],
  ].map(([commands, reason]) => [commands.trim().split(" ").at(-1), reason, commands]),
)("rejects %s: %s", async (_, reason, commands) => {
  expect((await rejection(version6(commands))).reason).toMatch(reason)
})

it.each(COMMANDS.filter((command) => command !== "nil" && command !== "version"))(
  "%s needs operands",
  async (command) => {
    const error = await rejection(version6(command, "nil ".repeat(20)), { file: "a.art" })
    expect(error).toBeInstanceOf(ArticleError)
    expect(error).toBeInstanceOf(OpenTheoryError)
    expect(error).toMatchObject({ file: "a.art", line: 3, command })
    expect(error.message).toMatch(new RegExp(`^a.art:3: ${command}: expected an? [a-z ]+, but the stack is empty$`))
  },
)

it("knows versions 5 and 6 only", async () => {
  expect(await messages("5\nversion\n")).toEqual(["version 5 has no version command"])
  expect((await rejection("7\nversion\n")).reason).toMatch("version 7")
  expect((await rejection("6\n6\nversion\n")).reason).toMatch("only at the start")
})

it("allows one name for several symbols inside proofs, and one definition twice", async () => {
  const inside = `"c" ${truth("z")} defineConst pop pop ${constant("c")} pop`
  expect(await proved(version6(inside, definition("c"), definition("c")))).toHaveLength(1)
})

it("keeps the kernel's names for the primitives apart from the article's", async () => {
  expect((await rejection(version6(app(v("f", type("fun", bool, bool)), p)))).reason).toMatch("not a function")
  expect(await proved(version6(assumed(constant("select")), assumed(constant("@"))))).toEqual(["|- @", "|- select"])
})

it("reports the assumptions that the exports use, each once", async () => {
  const { assumptions } = await check(
    version6(axiom(q), "pop", assumed(truth("a")), thm(axiom(truth("b")), truth(), p)),
  )
  expect(assumptions).toHaveLength(1)
})

it("warns of leftovers and repeats, up to a limit", async () => {
  const [refl] = BOTH_VERSIONS.refl
  expect(await messages(version6(refl))).toEqual([])
  expect(await messages(version6(refl, refl, "nil 0 def nil"))).toEqual([
    "a theorem is exported twice",
    "2 objects are left on the stack",
    "1 object is left in the dictionary",
  ])
  const many = await messages(version6(...Array(LIMITS.warnings + 8).fill(refl)))
  expect(many.slice(LIMITS.warnings)).toEqual(["7 more warnings are not shown"])
})

it("logs its state for the debug pragma", async () => {
  const lines = []
  const logger = Logger.replace(
    Logger.defaultLogger,
    Logger.make(({ message }) => lines.push(...message)),
  )
  await run(
    checkArticle(version6('nil "debug" pragma')).pipe(
      Logger.withMinimumLogLevel(LogLevel.Debug),
      Effect.provide(logger),
    ),
  )
  expect(lines).toEqual(["article:5: 1 on the stack, 0 exported"])
})
