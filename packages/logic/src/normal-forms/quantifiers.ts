// Moving quantifiers. None of these conversions fails.
import type { Conv } from "../conversions/conv.js"
import { THENC } from "../conversions/conversionals.js"
import { REDEPTH_CONV, TOP_DEPTH_CONV } from "../conversions/depth.js"
import { rewritingWith } from "./laws.js"

const INWARDS = [
  "FORALL_SIMP",
  "EXISTS_SIMP",
  "EXISTS_OR_THM",
  "FORALL_AND_THM",
  "LEFT_EXISTS_AND_THM",
  "RIGHT_EXISTS_AND_THM",
  "LEFT_FORALL_OR_THM",
  "RIGHT_FORALL_OR_THM",
]
const CONSTANTS = ["NOT_CLAUSES", "AND_CLAUSES", "OR_CLAUSES", "IMP_CLAUSES", "EQ_CLAUSES"]
const bothSides = (law: string): string[] => [`LEFT_${law}_THM`, `RIGHT_${law}_THM`]
const EXISTS_OUTWARDS = ["OR_EXISTS_THM", ...bothSides("OR_EXISTS"), ...bothSides("AND_EXISTS")]
const FORALL_OUTWARDS = ["AND_FORALL_THM", ...bothSides("AND_FORALL"), ...bothSides("OR_FORALL")]

/** Moves quantifiers as far in through `∧` and `∨` as they go, and drops those that bind nothing. */
export const MINISCOPE_CONV: Conv = rewritingWith(TOP_DEPTH_CONV, INWARDS)

/** `MINISCOPE_CONV`, removing `T`, `F` and double negations as well. */
export const PRESIMP_CONV: Conv = rewritingWith(TOP_DEPTH_CONV, [...CONSTANTS, ...INWARDS])

/** Brings the existential quantifiers of a negation normal form to the front, as functions of the universal ones. */
export const SKOLEM_CONV: Conv = THENC(MINISCOPE_CONV, rewritingWith(REDEPTH_CONV, [...EXISTS_OUTWARDS, "SKOLEM_THM"]))

/** Brings all the quantifiers of a negation normal form to the front. */
export const PRENEX_CONV: Conv = rewritingWith(REDEPTH_CONV, [...FORALL_OUTWARDS, ...EXISTS_OUTWARDS])
