// Our 2 is `NUMERAL (BIT0 (BIT1 _0))`, and OpenTheory's is `bit0 (bit1 zero)`. `NUMERAL` is the identity, so the
// difference is bridged by proof.
import { AP_THM, SYM } from "@effect-hol/basics"
import { BETA_CONV, CUT } from "@effect-hol/basics/internal"
import type { HOLContext } from "@effect-hol/core"
import {
  ABS,
  ASSUME,
  type Const,
  defineConstant,
  EQ_MP,
  MK_COMB,
  REFL,
  type Term,
  type Theorem,
  TRANS,
} from "@effect-hol/kernel"
import { findConstant } from "@effect-hol/theory"
import { foldTerm } from "../fold.js"

/** `⊢ t = t'`, or undefined where the term stays as it is. */
type Change = Theorem | undefined

function congruence(term: Term, first: Change, second: Change): Change {
  if (term.kind === "abs") return second && ABS(term.bvar, second)
  if (term.kind !== "comb" || (first ?? second) === undefined) return undefined
  return MK_COMB(first ?? REFL(term.rator), second ?? REFL(term.rand))
}

function convertSequent(theorem: Theorem, convert: (term: Term) => Change): Theorem {
  const change = convert(theorem.concl)
  return theorem.hyps.reduce(
    (result, hyp) => {
      const equation = convert(hyp)
      return equation === undefined ? result : CUT(EQ_MP(SYM(equation), ASSUME(equation.rhs!)), result)
    },
    change === undefined ? theorem : EQ_MP(change, theorem),
  )
}

export class Numerals {
  private constructor(
    readonly wrapper: Const,
    private readonly definition: Theorem,
    private readonly zero: Const,
    private readonly digits: readonly (Term | undefined)[],
  ) {}

  /** Undefined unless the context has `_0` and defines `NUMERAL` as the identity on its type. */
  static of(context: HOLContext): Numerals | undefined {
    const [wrapper, zero, ...digits] = ["NUMERAL", "_0", "BIT0", "BIT1"].map((name) => findConstant(context, name))
    const definition = wrapper?.constant.definition
    if (zero === undefined || definition?.kind !== "term") return undefined
    const { body } = definition
    if (body.kind !== "abs" || body.body !== body.bvar || body.bvar.type !== zero.type) return undefined
    const ownDigits = digits.filter((digit) => digit?.type === body.type)
    return new Numerals(wrapper!, defineConstant("NUMERAL", body).theorem, zero, ownDigits)
  }

  /** `⊢ NUMERAL n = n` */
  #unwrap(number: Term): Theorem {
    const applied = AP_THM(this.definition, number)
    return TRANS(applied, BETA_CONV(applied.rhs!))
  }

  /** The theorem as OpenTheory states it. */
  bare(theorem: Theorem): Theorem {
    return convertSequent(theorem, (root) =>
      foldTerm<Change>(root, (term, first, second) =>
        term.kind === "comb" && term.rator === this.wrapper
          ? TRANS(this.#unwrap(term.rand), second ?? REFL(term.rand))
          : congruence(term, first, second),
      ),
    )
  }

  /** The theorem as we state it. */
  wrapped(theorem: Theorem): Theorem {
    const numerals = new Set<Term>([this.zero])
    return convertSequent(theorem, (root) =>
      foldTerm<Change>(root, (term, first, second) => {
        if (term.kind === "comb" && numerals.has(term.rand)) {
          if (term.rator === this.wrapper) return undefined
          if (this.digits.includes(term.rator)) numerals.add(term)
        }
        return numerals.has(term) ? SYM(this.#unwrap(term)) : congruence(term, first, second)
      }),
    )
  }
}
