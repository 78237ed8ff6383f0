import { describe, expect, it } from "@effect/vitest"
import {
  aconv,
  alphaCompare,
  boolType,
  fingerprint,
  frees,
  inst,
  mkAbs,
  mkFunType,
  mkVar,
  sameTerm,
  typeMatch,
  typeSubst,
  typeVarsInTerm,
  variablesOf,
  vfreeIn,
  vsubst,
} from "@effect-hol/kernel"
import { A, B, x, y, z } from "./support/fixtures.js"
import { nameless, namelessFrees } from "./support/nameless.js"
import { Random, seeds } from "./support/random.js"
import { baseTypes, join, randomTerm, randomTwins, variables } from "./support/random-terms.js"

const targets = [...baseTypes, ...baseTypes, mkFunType(A, B)]

// The largest size passes the thresholds at which walks remember subterms and binders are renamed unseen.
describe.each([
  { size: 12, runs: 1500 },
  { size: 150, runs: 300 },
  { size: 5000, runs: 40 },
])("against the nameless model, at size $size", ({ size, runs }) => {
  const property = (name, holds) => {
    it(name, () => expect(seeds(runs).filter((seed) => !holds(new Random(seed)))).toEqual([]))
  }

  property("vsubst", (random) => {
    const term = randomTerm(random, size)
    const pairs = seeds(random.pick([1, 2, 3, 12])).map(() => {
      const variable = random.pick(variables)
      const other = random.pick(variables.filter(({ type }) => type === variable.type))
      return [variable, random.oneIn(2) ? other : join(variable.type, other, randomTerm(random, random.below(9)))]
    })
    return nameless(vsubst(pairs, term)) === nameless(term, { terms: new Map(pairs) })
  })

  property("inst", (random) => {
    const term = randomTerm(random, size)
    const pairs = seeds(1 + random.below(3)).map(() => [random.pick([A, B]), random.pick(targets)])
    return nameless(inst(pairs, term)) === nameless(term, { types: new Map(pairs) })
  })

  property("frees and vfreeIn", (random) => {
    const term = randomTerm(random, size)
    const expected = namelessFrees(term)
    return (
      String(frees(term).map((variable) => nameless(variable))) === String(expected) &&
      variables.every((variable) => vfreeIn(variable, term) === expected.includes(nameless(variable)))
    )
  })

  it("aconv and fingerprint", () => {
    const verdicts = seeds(runs).map((seed) => {
      const [left, right] = randomTwins(new Random(seed), size)
      const same = nameless(left) === nameless(right)
      const agrees = aconv(left, right) === same && (!same || fingerprint(left) === fingerprint(right))
      return agrees && !sameTerm(left, right) ? same : `seed ${seed}`
    })
    expect(new Set(verdicts)).toEqual(new Set([true, false]))
  })

  it("alphaCompare is a total order whose ties are the alpha-equivalent terms", () => {
    const random = new Random(size)
    const terms = seeds(Math.min(runs / 4, 60)).flatMap(() => [...randomTwins(random, size), randomTerm(random, size)])
    const texts = terms.sort(alphaCompare).map((term) => nameless(term))
    const ranks = texts.map((text) => texts.indexOf(text))
    const signs = (compare) => terms.map((_, i) => terms.map((_, j) => Math.sign(compare(i, j))).join())
    expect(signs((i, j) => alphaCompare(terms[i], terms[j]))).toEqual(signs((i, j) => ranks[i] - ranks[j]))
  })
})

const repeated = (times, start, step) => seeds(times).reduce(step, start)
const bulk = (...leaves) => repeated(600, join(A, ...leaves), (term) => join(A, term, ...leaves))

describe("a large shared subterm under different binders", () => {
  it("is compared again", () => {
    const [left, right] = [bulk(x, y), bulk(y, x)]
    const under = (outer, inner, body) => mkAbs(outer, mkAbs(inner, body))
    const twice = join(A, under(x, y, left), under(x, y, left))
    expect(aconv(twice, join(A, under(y, x, right), under(y, x, right)))).toBe(true)
    expect(aconv(twice, join(A, under(y, x, right), under(x, y, right)))).toBe(false)
    expect(aconv(twice, join(A, under(y, x, right), under(y, x, left)))).toBe(false)
  })

  it("is searched again for free variables", () => {
    const shared = bulk(x)
    const term = join(A, mkAbs(x, shared), shared)
    expect([frees(term).map(String), vfreeIn(x, term)]).toEqual([["x"], true])
  })

  it("is substituted again", () => {
    const shared = bulk(x, y)
    const term = join(A, shared, mkAbs(x, shared), shared, mkAbs(z, shared), mkAbs(y, shared))
    const terms = new Map([
      [x, z],
      [y, x],
    ])
    expect(nameless(vsubst(terms, term)) === nameless(term, { terms })).toBe(true)
  })
})

it("renames hundreds of nested binders without capture", () => {
  for (const seed of seeds(12)) {
    const random = new Random(seed)
    const free = mkVar("free", A)
    const term = repeated(250, free, (body) => join(A, random.pick(variables), mkAbs(random.pick(variables), body)))
    const terms = new Map([[free, join(A, ...variables.filter(() => random.oneIn(2)), mkVar("x'''", A))]])
    const types = new Map([[A, random.pick([B, boolType])]])
    expect(nameless(vsubst(terms, term)) === nameless(term, { terms }), `seed ${seed}`).toBe(true)
    expect(nameless(inst(types, term)) === nameless(term, { types }), `seed ${seed}`).toBe(true)
  }
})

it("adds primes only where a binder would capture", () => {
  expect(vsubst([[y, x]], mkAbs(x, y)).bvar.name).toBe("x'")
  expect(vsubst([[y, x]], mkAbs(x, z)).bvar).toBe(x)
  expect(inst([[A, B]], mkAbs(x, mkVar("x", B))).bvar).toBe(mkVar("x'", B))
})

it("returns the very same term when nothing changes", () => {
  const term = mkAbs(x, bulk(x, y))
  expect([vsubst([[x, z]], term), vsubst([[y, y]], term), inst([[B, A]], term)].every((each) => each === term)).toBe(
    true,
  )
})

it("lists variables and type variables, bound ones too", () => {
  const term = mkAbs(mkVar("b", B), x)
  expect([[...variablesOf(term)].join(), typeVarsInTerm(term).join()]).toEqual(["b,x", "B,A"])
})

it("matches types exactly when a substitution turns one into the other", () => {
  const types = [...baseTypes, ...baseTypes.flatMap((domain) => baseTypes.map((range) => mkFunType(domain, range)))]
  const substitutions = types.flatMap((a) => types.map((b) => new Map([A, B].map((each, at) => [each, [a, b][at]]))))
  for (const pattern of types) {
    const instances = new Set(substitutions.map((substitution) => typeSubst(substitution, pattern)))
    for (const type of types) {
      const match = typeMatch(pattern, type)
      expect(match && typeSubst(match, pattern)).toBe(instances.has(type) ? type : undefined)
    }
  }
})
