// From changes to a term's parts, the change to the term. Undefined stands for "unchanged" throughout.
import { variant } from "@effect-hol/basics"
import {
  ABS,
  type Abs,
  type Comb,
  MK_COMB,
  REFL,
  type Term,
  type Theorem,
  TRANS,
  type Var,
  vfreeIn,
  vsubst,
} from "@effect-hol/kernel"
import { genvar } from "@effect-hol/theory"
import { alpha } from "../rules/equality.js"

export function changeComb(term: Comb, rator: Theorem | undefined, rand: Theorem | undefined): Theorem | undefined {
  if (rator === undefined && rand === undefined) return undefined
  return MK_COMB(rator ?? REFL(term.rator), rand ?? REFL(term.rand))
}

/** Whether the change to the body took the bound variable for one of the same name in a hypothesis. */
export function confusesBinder(term: Abs, body: Theorem | undefined): boolean {
  return body?.hyps.some((hyp) => vfreeIn(term.bvar, hyp)) === true
}

export function changeAbs(term: Abs, body: Theorem | undefined): Theorem | undefined {
  return body && ABS(term.bvar, body)
}

/** The body with a new variable for the bound one, to be converted again. */
export function openApart(term: Abs): { readonly fresh: Var; readonly body: Term } {
  const fresh = genvar(term.bvar.type)
  return { fresh, body: vsubst([[term.bvar, fresh]], term.body) }
}

/** `changeAbs` after `openApart`. The variable gets its old name back, primed if need be. */
export function changeAbsApart(term: Abs, fresh: Var, body: Theorem | undefined): Theorem | undefined {
  if (body === undefined) return undefined
  const changed = ABS(fresh, body)
  const renamed = alpha(variant([changed.rhs!], term.bvar), changed.rhs!)
  return TRANS(TRANS(REFL(term), changed), REFL(renamed))
}
