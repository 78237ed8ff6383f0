// A valid use of every command, with what it exports.
import {
  A,
  abs,
  app,
  axiom,
  B,
  bool,
  constant,
  definition,
  eq,
  fun,
  identity,
  keep,
  list,
  p,
  q,
  r,
  subst,
  thm,
  truth,
  tyvar,
  v,
  variable,
} from "./articles"

const f = v("f", fun(bool, bool))
const g = v("g", fun(bool, bool))
const sameFunction = eq(f, g, fun(bool, bool))
const redex = app(abs(variable("p"), abs(variable("q"), p)), q)
const merging = (of) => abs(variable("x", of), v("x", B))
const anyA = v("x", A)

/** The values of type A that equal themselves. */
export const predicate = abs(variable("x", A), eq(anyA, anyA, A))
export const defineType = (premise = `${axiom(app(predicate, anyA))}`, parameters = ['"A"']) =>
  `"N.t" "N.in" "N.out" ${list(...parameters)} ${premise} defineTypeOp ${keep(5)}`
const newType = `0 ref ${list(A)} opType`
const [into, outOf] = [`1 ref ${fun(A, newType)} constTerm`, `2 ref ${fun(newType, A)} constTerm`]
const absRep = app(into, app(outOf, v("a", newType)))
const repAbs = eq(app(outOf, app(into, v("r", A))), v("r", A), A)

export const BOTH_VERSIONS = {
  refl: [thm(`${p} refl`, eq(p, p)), "|- (p = p)"],
  assume: [thm(`${p} assume`, p, p), "p |- p"],
  axiom: [thm(axiom(q, p), q, p), "p |- q"],
  "betaConv, avoiding capture": [
    thm(`${redex} betaConv`, eq(redex, abs(variable("z"), q), fun(bool, bool))),
    "|- (((\\p. (\\q. p)) q) = (\\z. q))",
  ],
  absThm: [thm(`${variable("p")} ${p} refl absThm`, truth()), "|- ((\\p. p) = (\\p. p))"],
  appThm: [
    thm(`${sameFunction} assume ${eq(p, q)} assume appThm`, eq(app(f, p), app(g, q)), sameFunction, eq(p, q)),
    "(p = q), (f = g) |- ((f p) = (g q))",
  ],
  "eqMp, up to bound names": [thm(`${axiom(eq(truth(), q))} ${identity("z")} refl eqMp`, q), "|- q"],
  deductAntisym: [thm(`${axiom(p, q, r)} ${axiom(q, p)} deductAntisym`, eq(p, q), r), "r |- (p = q)"],
  "subst, all at once and in hypotheses": [
    thm(
      subst(
        [],
        [
          [variable("p"), q],
          [variable("q"), p],
        ],
        axiom(q, p),
      ),
      p,
      q,
    ),
    "q |- p",
  ],
  "subst, where the last of two pairs wins": [
    thm(
      subst(
        [
          ['"A"', B],
          ['"A"', bool],
        ],
        [
          [variable("x"), q],
          [variable("x"), r],
        ],
        `${anyA} refl`,
      ),
      eq(r, r),
    ),
    "|- (r = r)",
  ],
  "subst, which matches keys after the types change and leaves replacements alone": [
    thm(
      subst(
        [
          ['"A"', B],
          ['"B"', A],
        ],
        [[variable("x", B), v("y", B)]],
        `${anyA} refl`,
      ),
      eq(v("y", B), v("y", B), B),
    ),
    "|- (y = y)",
  ],
  "subst, where types that become equal would capture": [
    thm(
      subst([['"A"', B]], [], `${merging(A)} refl`),
      eq(abs(variable("y", B), v("x", B)), abs(variable("y", B), v("x", B)), fun(B, B)),
    ),
    "|- ((\\y. x) = (\\y. x))",
  ],
  defineConst: [definition("N.c"), "|- (N.c = ((\\p. p) = (\\p. p)))"],
  "thm, which adds hypotheses and takes the stated bound names": [
    thm(`${truth()} assume`, truth("y"), truth("z"), q),
    "q, ((\\z. z) = (\\z. z)) |- ((\\y. y) = (\\y. y))",
  ],
  "def, which overwrites, and keys of any sign and size": [
    `${p} -5 def pop ${q} -5 def 4611686018427387903 def 900 def pop ${r} 4611686018427387902 def pop
     ${thm("-5 remove refl", eq("4611686018427387903 ref", "900 ref"))}`.replace("\n", ""),
    "|- (q = q)",
  ],
  "cons, of mixed kinds": [`${list("1", '"a"', p, "nil")} pop ${thm(`${p} assume`, p, p)}`, "p |- p"],
  "names with escapes": [
    thm(`${v('a\\.b\\\\\\"')} refl`, eq(v('a\\.b\\\\\\"'), v('a\\.b\\\\\\"'))),
    '|- (a.b\\" = a.b\\")',
  ],
  "empty names, and names like object keys": [
    thm(axiom(constant("__proto__"), v("", bool)), constant("__proto__"), v("", bool)),
    "|- __proto__",
  ],
  "an undefined operator at two arities": [
    thm(`${v("x", `"t" typeOp ${list(`"t" typeOp nil opType`, tyvar("é"))} opType`)} refl pop ${p} assume`, p, p),
    "p |- p",
  ],
}

export const VERSION_6_ONLY = {
  sym: [thm(`${axiom(eq(p, q), r)} sym`, eq(q, p), r), "r |- (q = p)"],
  trans: [thm(`${axiom(eq(p, truth()))} ${axiom(eq(truth("z"), q), r)} trans`, eq(p, q), r), "r |- (p = q)"],
  proveHyp: [thm(`${axiom(p, q)} ${axiom(q, p, r)} proveHyp`, q, q, r), "q, r |- q"],
  hdTl: [`${list(p, q)} hdTl hdTl pop pop assume ${list(p)} ${p} thm`, "p |- p"],
  pragma: [`"debug" pragma ${list('"debug"')} pragma ${p} pragma ${thm(`${p} assume`, p, p)}`, "p |- p"],
  defineConstList: [
    `${list(list('"d"', variable("q")), list('"c"', variable("p")))} ${eq(p, truth())} assume ${eq(q, truth())} assume sym trans ` +
      `defineConstList 2 def pop hdTl hdTl pop ${keep(2)} ${thm("2 ref", eq(`1 ref ${bool} constTerm`, `0 ref ${bool} constTerm`))}`,
    "|- (c = d)",
  ],
}

export const TYPE_DEFINITION = {
  5: [
    `${defineType()} ${thm("3 ref", eq(absRep, v("a", newType), newType))} ${thm("4 ref", eq(app(predicate, v("r", A)), repAbs))}`,
    "|- ((N.in (N.out a)) = a)",
    "|- (((\\x. (x = x)) r) = ((N.out (N.in r)) = r))",
  ],
  6: [
    `${defineType()} ${thm("3 ref", eq(abs(variable("a", newType), absRep), identity("a", newType), fun(newType, newType)))} ` +
      thm("4 ref", eq(abs(variable("r", A), repAbs), abs(variable("r", A), app(predicate, v("r", A))), fun(A, bool))),
    "|- ((\\a. (N.in (N.out a))) = (\\a. a))",
    "|- ((\\r. ((N.out (N.in r)) = r)) = (\\r. ((\\x. (x = x)) r)))",
  ],
}

export const ALL_SAMPLES = { ...BOTH_VERSIONS, ...VERSION_6_ONLY, defineTypeOp: TYPE_DEFINITION[6] }
