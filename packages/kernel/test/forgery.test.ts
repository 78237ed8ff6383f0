import { describe, expect, it } from "@effect/vitest"
import * as kernel from "@effect-hol/kernel"
import { A, apply, B, f, identity, p, q, refusal, truth, x, y } from "./support/fixtures.js"

const { ABS, ASSUME, assertAxiom, boolType, defineType, INST, INST_TYPE, mkAbs, mkEq, mkType, mkVar, REFL } = kernel

const same = REFL(p)
const inhabited = REFL(mkAbs(x, x))
const pair = kernel.externalTypeOperator("pair")
const names = { name: "t", abs: "abs", rep: "rep" }

const eitherSide = (other, functions) => functions.flatMap((use) => [(it) => use(it, other), (it) => use(other, it)])

/** Each sort of kernel value: genuine ones, the test for it, and each place where a function takes one. */
const sorts = {
  theorem: {
    values: [same, ASSUME(p)],
    is: kernel.isTheorem,
    uses: [
      ...eitherSide(same, [kernel.TRANS, kernel.MK_COMB, kernel.EQ_MP, kernel.DEDUCT_ANTISYM_RULE]),
      (it) => ABS(x, it),
      (it) => INST([], it),
      (it) => INST_TYPE([], it),
      (it) => defineType(names, it),
    ],
  },
  term: {
    values: [p, truth, identity, kernel.equalityOn(A)],
    is: kernel.isTerm,
    uses: [
      ...[REFL, kernel.BETA, ASSUME, assertAxiom],
      ...[kernel.frees, kernel.variablesOf, kernel.typeVarsInTerm, kernel.fingerprint],
      ...eitherSide(p, [
        kernel.mkComb,
        mkAbs,
        mkEq,
        kernel.aconv,
        kernel.alphaCompare,
        kernel.sameTerm,
        kernel.vfreeIn,
      ]),
      (it) => ABS(it, same),
      (it) => INST([[it, p]], same),
      (it) => INST([[p, it]], same),
      (it) => kernel.vsubst([], it),
      (it) => kernel.inst([], it),
      (it) => kernel.defineConstant("c", it),
      (it) => assertAxiom(p, [it]),
    ],
  },
  type: {
    values: [A, boolType, f.type],
    is: kernel.isType,
    uses: [
      (it) => mkVar("v", it),
      (it) => kernel.mkConst(kernel.externalConstant("c"), it),
      (it) => mkType(pair, [A, it]),
      (it) => INST_TYPE([[A, it]], inhabited),
      (it) => INST_TYPE([[it, B]], inhabited),
      (it) => kernel.typeSubst([], it),
      (it) => kernel.typeVarsIn([it]),
      (it) => defineType({ ...names, parameters: [it] }, inhabited),
      kernel.equalityOn,
      ...eitherSide(A, [kernel.mkFunType, kernel.typeMatch]),
    ],
  },
  constant: { values: [kernel.equalityConstant], is: kernel.isConstant, uses: [(it) => kernel.mkConst(it, A)] },
  operator: { values: [pair], is: kernel.isTypeOperator, uses: [(it) => mkType(it, [])] },
}

const everyValue = Object.values(sorts).flatMap(({ values }) => values)

function classesOf(value) {
  const classes = []
  for (let each = value.constructor; each !== Function.prototype; each = Object.getPrototypeOf(each)) classes.push(each)
  return classes
}

const lookAlikes = (value) => [
  { ...value, concl: value.concl },
  Object.create(value),
  Object.freeze(Object.create(Object.getPrototypeOf(value), Object.getOwnPropertyDescriptors(value))),
  new Proxy(value, {}),
  structuredClone(value),
]

describe.each(Object.entries(sorts))("each %s", (_, { values, is, uses }) => {
  it("is not mistaken for a copy, an heir, a proxy, a primitive or a value of another sort", () => {
    const others = everyValue.filter((value) => !values.includes(value))
    for (const fake of [...values.flatMap(lookAlikes), ...others, undefined, null, 1, "p", () => p]) {
      expect(is(fake)).toBe(false)
      for (const use of uses) {
        expect(
          refusal(() => use(fake)),
          String(use),
        ).toMatch(/made by the kernel|only a type variable|parameters are not/)
      }
    }
  })

  it("cannot be made by its constructor, or by a subclass", () => {
    for (const Class of values.flatMap(classesOf)) {
      for (const Maker of [Class, class extends Class {}]) {
        for (const key of [undefined, Symbol()]) expect(refusal(() => new Maker(key, pair, []))).toMatch(/^constructor/)
      }
    }
  })

  it("does not show itself to a subclass's setters before its constructor refuses", () => {
    const caught = []
    function Spy() {}
    Spy.prototype = new Proxy(
      {},
      {
        set: (_target, _key, _value, receiver) => caught.push(receiver) > 0,
        get: (_target, _key, receiver) => caught.push(receiver),
      },
    )
    for (const Class of values.flatMap(classesOf)) {
      expect(refusal(() => Reflect.construct(Class, [Symbol(), pair, []], Spy))).toMatch(/^constructor/)
    }
    expect(caught.length).toBe(0)
  })

  it("cannot be changed, and nor can its classes", () => {
    for (const target of values.flatMap((value) => [value, ...classesOf(value).flatMap((c) => [c, c.prototype])])) {
      expect(Object.isFrozen(target)).toBe(true)
      expect(Reflect.setPrototypeOf(target, {})).toBe(false)
    }
  })
})

it("freezes everything that a theorem reaches", () => {
  const theorem = kernel.recording(() => {
    const type = defineType({ ...names, parameters: [A] }, assertAxiom(mkEq(mkAbs(y, y), f)))
    const { theorem: definition } = kernel.defineConstant("c", truth)
    const given = [mkEq(x, y), q, p].map((term) => ASSUME(term)).reduce(kernel.DEDUCT_ANTISYM_RULE)
    const beta = kernel.BETA(apply(identity, p))
    return [
      type.absRep,
      type.repAbs,
      definition,
      assertAxiom(p, [q, p, q]),
      kernel.DEDUCT_ANTISYM_RULE(given, ASSUME(q)),
      kernel.DEDUCT_ANTISYM_RULE(assertAxiom(truth, [p, q]), assertAxiom(q)),
      INST([[q, p]], given),
      INST_TYPE([[A, mkType(pair, [A, B])]], given),
      ABS(x, kernel.TRANS(beta, REFL(p))),
      kernel.EQ_MP(kernel.MK_COMB(REFL(identity), REFL(p)), ASSUME(beta.lhs)),
    ].reduce(kernel.DEDUCT_ANTISYM_RULE)
  })
  const reached = new Set([theorem])
  for (const value of reached) {
    expect(Object.isFrozen(value), String(Object.keys(value))).toBe(true)
    // Freezing does not stop a Map or a Set from changing.
    expect(Object.prototype.toString.call(value)).toMatch(/Object|Array/)
    for (const part of [value.concl, ...Reflect.ownKeys(value).map((key) => value[key])]) {
      if (typeof part === "object" && part !== null) reached.add(part)
    }
  }
  expect(new Set([...reached].flatMap((value) => value.rule ?? [])).size).toBe(13)
})

describe("arguments that change", () => {
  /** Gives `honest` on the first reading and `crooked` afterwards. */
  function twoFaced(honest, crooked) {
    let read = false
    return () => {
      const value = read ? crooked : honest
      read = true
      return value
    }
  }
  const iterable = (honest, crooked) => {
    const next = twoFaced(honest, crooked)
    return { [Symbol.iterator]: () => next()[Symbol.iterator]() }
  }
  const shiftyPair = (honest, crooked) => {
    const reads = [0, 1].map((index) => twoFaced(honest[index], crooked[index]))
    return new Proxy([...honest], { get: (target, key) => (key === "0" || key === "1" ? reads[key]() : target[key]) })
  }

  it("reads a substitution once", () => {
    for (const pairs of [iterable([[p, q]], [[p, x]]), [shiftyPair([p, q], [truth, x])]]) {
      const theorem = kernel.recording(() => INST(pairs, ASSUME(p)))
      expect([...theorem.hyps, theorem.concl, ...theorem.proof.pairs.flat()].map(({ name }) => name)).toEqual([
        "q",
        "q",
        "p",
        "q",
      ])
    }
    for (const pairs of [iterable([[A, B]], [[boolType, B]]), [shiftyPair([A, B], [boolType, {}])]]) {
      expect(INST_TYPE(pairs, inhabited).lhs.bvar).toBe(mkVar("x", B))
    }
  })

  it("reads type arguments, hypotheses and names once", () => {
    expect(mkType(pair, iterable([A], [{}]))).toBe(mkType(pair, [A]))
    expect(assertAxiom(p, iterable([q], [x])).hyps[0]).toBe(q)
    const honest = { ...names, parameters: iterable([A], []) }
    const getters = Object.entries(honest).map(([key, value]) => [key, { get: twoFaced(value, {}) }])
    const shifty = Object.defineProperties({}, Object.fromEntries(getters))
    const { operator, abs, rep } = defineType(shifty, REFL(mkAbs(x, x)))
    expect([operator.name, operator.arity, abs.name, rep.name]).toEqual(["t", 1, "abs", "rep"])
  })

  it("neither keeps nor freezes the caller's arrays", () => {
    const [args, hyps, parameters, pairs] = [[A], [q], [A], [[p, q]]]
    const type = mkType(pair, args)
    const axiom = assertAxiom(p, hyps)
    const { operator } = defineType({ ...names, parameters }, REFL(mkAbs(x, x)))
    const { proof } = kernel.recording(() => INST(pairs, REFL(p)))
    for (const array of [args, hyps, parameters, pairs[0], pairs]) array.length = 0
    const kept = [type.args, axiom.hyps, axiom.axioms[0].hyps, operator.definition.parameters, proof.pairs[0]]
    expect(kept.map((array) => array.length)).toEqual([1, 1, 1, 1, 2])
  })

  it("takes only strings as names", () => {
    const name = { toString: () => "c" }
    for (const use of [
      () => mkVar(name, A),
      () => kernel.mkVarType(name),
      () => kernel.externalConstant(name),
      () => kernel.externalTypeOperator(name),
      () => kernel.defineConstant(name, truth),
      ...["name", "abs", "rep"].map((key) => () => defineType({ ...names, [key]: name }, REFL(identity))),
    ]) {
      expect(refusal(use)).toContain("a name must be a string")
    }
  })

  it("does not depend on the results that it hands back", () => {
    kernel.frees(x).length = 0
    kernel.typeVarsInTerm(x).length = 0
    kernel.typeMatch(A, B).clear()
    expect(refusal(() => kernel.defineConstant("c", x))).toContain("free variable")
    expect(kernel.typeMatch(A, B).get(A)).toBe(B)
  })
})
