// Seeded random terms, made with the kernel's constructors: notation, near misses of it, and hostile names.
import { listMkComb } from "@effect-hol/basics"
import { listMkFunType } from "@effect-hol/basics/internal"
import {
  boolType,
  frees,
  mkAbs,
  mkComb,
  mkConst,
  mkFunType,
  mkType,
  mkVar,
  mkVarType,
  typeMatch,
  typeSubst,
  typeVarsIn,
} from "@effect-hol/kernel"
import { constants, findConstant, findType } from "@effect-hol/theory"
import { context, run } from "./fixture.js"

const ORDINARY = ["x", "y", "z", "f", "x'"]
const HOSTILE = [
  ...String.raw`T NIL + , = |- \ ! ~ << <=_c +__ +_+ mod lambda div ** & # $ ? _ _1 ?1 1 0x1 1a let in -> | . .. ... : ; ;; //`.split(
    " ",
  ),
  ...["", " ", "a b", "(", '"', "x\n", "∀", "λ", "α", "\ud800", "\u202e", "GEN%PVAR%0", "__proto__", "‹…›", "v'"],
]
const TYPE_NAMES = ["A", "B", "A", "B", "?1", "?2", "num", "list", "string", "2", "a b", "", "+", "in", "'a"]
const ALL = run(constants)
const named = (name, ...args) => mkType(findType(context, name).operator, args)
const NUM = named("num")

export function generator(seed) {
  let state = seed
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
  const pick = (items) => items[below(items.length)]
  const several = (most, make) => Array.from({ length: below(most + 1) }, make)

  const type = (depth = 2) => {
    const choice = below(depth > 0 ? 11 : 6)
    if (choice < 4) return [boolType, NUM, named("real"), named(pick(["num", "char", "1"]))][choice]
    if (choice < 6) return mkVarType(pick(TYPE_NAMES))
    if (choice < 8) return mkFunType(type(depth - 1), below(2) ? boolType : type(depth - 1))
    if (choice < 9) return named(pick(["list", "list", "tybit0", "tybit1", "odd type"]), type(depth - 1))
    return named(pick(["prod", "prod", "sum", "cart"]), type(depth - 1), type(depth - 1))
  }
  const variable = (of) => mkVar(pick(below(4) ? ORDINARY : HOSTILE), of)
  const apply = (name, result, ...args) => {
    const whole = listMkFunType(
      args.map((arg) => arg.type),
      result,
    )
    return listMkComb(mkConst(findConstant(context, name).constant, whole), args)
  }
  const quantify = (name, variables, body) =>
    variables.reduceRight((inner, each) => apply(name, boolType, mkAbs(each, inner)), body)
  /** Mostly the variables that notation would bind. */
  const boundBy = (pattern) => (below(6) ? frees(pattern) : several(2, () => variable(type(0))))
  const hidden = (of) => (below(4) ? mkVar(pick(["f", "GEN%PVAR%0", "GEN%PVAR%1"]), of) : variable(of))

  const pattern = (of) => {
    if (of.name !== "prod" || of.kind !== "tyapp") return below(3) ? variable(of) : term(of, 1, [])
    return apply(",", of, pattern(of.args[0]), pattern(of.args[1]))
  }
  const abstraction = (domain, scope, makeBody) => {
    const shape = pattern(domain)
    const variables = shape.kind === "var" ? [shape] : boundBy(shape)
    const body = makeBody([...scope, ...variables])
    if (shape.kind === "var") return mkAbs(shape, body)
    const f = hidden(mkFunType(domain, body.type))
    return apply("GABS", f.type, mkAbs(f, quantify("!", variables, apply("GEQ", boolType, mkComb(f, shape), body))))
  }
  const cases = (from, to, depth, scope) => {
    const [input, output, shape] = [hidden(from), hidden(to), pattern(from)]
    const inner = [...scope, ...frees(shape)]
    const guard = several(1, () => term(boolType, depth, inner))
    const parts = [
      apply("GEQ", boolType, shape, input),
      ...guard,
      apply("GEQ", boolType, term(to, depth, inner), output),
    ]
    const test = apply(guard.length ? "_GUARDED_PATTERN" : "_UNGUARDED_PATTERN", boolType, ...parts)
    const first = mkAbs(input, mkAbs(output, quantify("?", boundBy(shape), test)))
    return below(3) ? first : apply("_SEQPATTERN", first.type, first, cases(from, to, depth, scope))
  }
  const numeral = () => {
    const bits = several(3, () => pick(["BIT0", "BIT1", "BIT1"]))
    return apply(
      "NUMERAL",
      NUM,
      bits.reduce((inner, bit) => apply(bit, NUM, inner), apply("_0", NUM)),
    )
  }
  const chain = (link, end, of, elements) =>
    elements.reduce((rest, each) => apply(link, of, each, rest), apply(end, of))

  const literal = (of, depth, scope) => {
    const elements = (each) => several(3, () => term(each, depth, scope))
    if (of === NUM) return numeral()
    if (of === named("real")) return apply("DECIMAL", of, numeral(), numeral())
    if (of === named("char")) {
      return apply("ASCII", of, ...Array.from({ length: 8 }, () => apply(pick(["T", "F"]), boolType)))
    }
    if (of.kind === "tyapp" && of.name === "list") return chain("CONS", "NIL", of, elements(of.args[0]))
    if (of.range !== boolType) return undefined
    if (below(2)) return chain("INSERT", "EMPTY", of, elements(of.domain))
    const [member, element] = [hidden(of.domain), term(of.domain, depth, scope)]
    const body = apply("SETSPEC", boolType, member, term(boolType, depth, [...scope, ...frees(element)]), element)
    return apply("GSPEC", of, mkAbs(member, quantify("?", boundBy(element), body)))
  }

  /** Some constant, applied to as many arguments as give the type. */
  const applied = (of, depth, scope) => {
    for (let tries = 0; tries < 30; tries++) {
      const constant = pick(ALL)
      const domains = []
      let result = constant.type
      for (; result.domain && depth >= 0 && (below(5) || !typeMatch(result, of)); result = result.range) {
        domains.push(result.domain)
      }
      const instance = typeMatch(result, of)
      if (instance === undefined) continue
      const whole = new Map([...typeVarsIn(domains).map((each) => [each, type(1)]), ...instance])
      return apply(constant.name, of, ...domains.map((domain) => term(typeSubst(whole, domain), depth, scope)))
    }
    return undefined
  }

  const compound = (of, depth, scope) => {
    const choice = below(14)
    const other = type(1)
    if (choice < 2) return literal(of, depth, scope)
    if (choice < 8 && of.domain && below(2))
      return abstraction(of.domain, scope, (inner) => term(of.range, depth, inner))
    if (choice < 10) return applied(of, depth, scope)
    if (choice < 11) return mkComb(term(mkFunType(other, of), depth, scope), term(other, depth, scope))
    if (choice < 12) {
      const args = several(2, () => term(type(0), depth, scope))
      return listMkComb(variable(args.reduceRight((range, arg) => mkFunType(arg.type, range), of)), args)
    }
    if (choice < 13) {
      const body = abstraction(other, scope, (inner) => apply("LET_END", of, term(of, depth, inner)))
      return apply("LET", of, body, term(other, depth, scope))
    }
    if (of.domain && below(2)) return apply("_FUNCTION", of, cases(of.domain, of.range, depth - 1, scope))
    return apply("_MATCH", of, term(other, depth, scope), cases(other, of, depth - 1, scope))
  }

  const term = (of, depth, scope) => {
    const made =
      depth > 0 ? compound(of, depth - 1, scope) : below(4) ? undefined : (below(2) ? literal : applied)(of, -1, scope)
    const bound = scope.filter((each) => each.type === of)
    return made ?? (bound.length > 0 && below(4) ? pick(bound) : variable(of))
  }

  return { below, type, term: () => term(type(), 1 + below(4), []) }
}
