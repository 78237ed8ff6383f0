import {
  boolType,
  EQ_MP,
  equalityOn,
  KernelError,
  MK_COMB,
  mkAbs,
  mkComb,
  mkEq,
  mkFunType,
  mkVar,
  mkVarType,
  REFL,
} from "@effect-hol/kernel"

export const [A, B] = ["A", "B"].map((name) => mkVarType(name))
export const [p, q, r] = ["p", "q", "r"].map((name) => mkVar(name, boolType))
export const [x, y, z] = ["x", "y", "z"].map((name) => mkVar(name, A))
export const f = mkVar("f", mkFunType(A, A))
export const g = mkVar("g", mkFunType(A, mkFunType(A, A)))

export const apply = (head, ...args) => args.reduce((term, arg) => mkComb(term, arg), head)

export const identity = mkAbs(p, p)
export const truth = mkEq(identity, identity)
export const falsity = mkEq(identity, mkAbs(p, truth))

export function symmetric(theorem) {
  const same = REFL(theorem.lhs)
  return EQ_MP(MK_COMB(MK_COMB(REFL(equalityOn(theorem.lhs.type)), theorem), same), same)
}

/** `rule: reason` of the kernel's refusal, or undefined if there is none. Anything else that is thrown passes. */
export function refusal(act) {
  try {
    act()
    return undefined
  } catch (thrown) {
    if (thrown instanceof KernelError) return `${thrown.rule}: ${thrown.reason}`
    throw thrown
  }
}
