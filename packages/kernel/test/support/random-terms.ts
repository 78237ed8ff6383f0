// Terms made to provoke capture: few names, primed names, one name at several types, and heavy sharing.
import { boolType, externalConstant, mkAbs, mkConst, mkFunType, mkVar } from "@effect-hol/kernel"
import { A, apply, B } from "./fixtures.js"

export const baseTypes = [A, B, boolType]
export const variables = ["x", "x'", "x''", "y"].flatMap((name) => baseTypes.map((type) => mkVar(name, type)))

/** An uninterpreted constant applied to `args`, so that any terms fit together. */
export function join(type, ...args) {
  const operatorType = args.reduceRight((range, arg) => mkFunType(arg.type, range), type)
  return apply(mkConst(externalConstant("k"), operatorType), ...args)
}

/** Grows a pool until a member reaches `size`. `bind` and `combine` make a member of earlier ones. */
function grow(random, size, { atoms, sizeOf, bind, combine }) {
  const pool = [...atoms]
  for (;;) {
    const type = random.pick(baseTypes)
    const part = pool.length === atoms.length ? random.pick(pool) : random.pickRecent(pool)
    const other = random.oneIn(2) ? random.pick(atoms) : random.pickRecent(pool)
    const parts = random.oneIn(2) ? [part, other] : [other, part]
    const next = random.oneIn(2) ? bind(type, part) : combine(type, ...parts)
    if (sizeOf(next) >= size) return next
    pool.push(next)
  }
}

export function randomTerm(random, size) {
  if (size <= 1) return random.pick(variables)
  const bind = (type, body) => join(type, mkAbs(random.pick(variables), body))
  return grow(random, size, { atoms: variables, sizeOf: (term) => term.size, bind, combine: join })
}

const SWAP = { x: "y", y: "x", "x'": "x'", "x''": "x''" }
const swapped = (variable) => mkVar(SWAP[variable.name], variable.type)

/** Two closed terms of one shape, with `x` and `y` exchanged. A few binders are not exchanged, which may matter. */
export function randomTwins(random, size) {
  const bind = (type, [left, right], bvar = random.pick(variables), slip = random.oneIn(12)) => [
    join(type, mkAbs(bvar, left)),
    join(type, mkAbs(slip ? bvar : swapped(bvar), right)),
  ]
  const twins = grow(random, size, {
    atoms: variables.map((variable) => [variable, swapped(variable)]),
    sizeOf: ([left]) => left.size,
    bind,
    combine: (type, first, second) => [0, 1].map((side) => join(type, first[side], second[side])),
  })
  return variables.reduce((inner, bvar) => bind(boolType, inner, bvar, false), twins)
}
