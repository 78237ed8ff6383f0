import type { Theorem } from "@effect-hol/kernel"
import { GEN_MESON_TAC } from "@effect-hol/provers"
import { builtin, type Entry, exported } from "./entry.js"

export const automation: readonly Entry[] = [
  builtin(
    "GEN_MESON_TAC",
    "int -> int -> int -> thm list -> tactic",
    "ASM_MESON_TAC, with the first and last bounds of the search and the step between them.",
    (first: number, last: number, step: number, lemmas: Theorem[]) => GEN_MESON_TAC(first, last, step, lemmas),
  ),
  ...exported("term -> thm", {
    TAUT: "Proves a propositional tautology.",
    ITAUT: "Proves a formula of intuitionistic first-order logic.",
    ARITH_RULE: "Proves a formula of linear arithmetic on the natural numbers.",
    NUM_RING: "Proves what follows from polynomial equations on the natural numbers.",
    SET_RULE: "Proves a formula of elementary set theory.",
  }),
  ...exported("thm list -> conv", {
    EVAL_CONV: "Evaluates a term by the definitions of its constants, and these equations.",
  }),
  ...exported("thm list -> term -> thm", {
    MESON: "Proves a formula from lemmas by first-order search, model elimination first.",
    METIS: "Proves a formula from lemmas by first-order search, good at equations.",
  }),
  ...exported("tactic", {
    TAUT_TAC: "Proves a goal that is a propositional tautology.",
    ITAUT_TAC: "Proves a goal by intuitionistic first-order search.",
    ARITH_TAC: "Proves a goal of linear arithmetic on the natural numbers.",
    ASM_ARITH_TAC: "ARITH_TAC, with the assumptions.",
    NUM_REDUCE_TAC: "Works out the arithmetic on numerals in the goal.",
    LIST_INDUCT_TAC: "Induction on the goal's outer variable, a list.",
    INDUCT_TAC: "Induction on the goal's outer variable, a natural number.",
  }),
  ...exported("term -> tactic", {
    WF_INDUCT_TAC: "Induction on a measure: the goal may be assumed wherever this term is smaller.",
  }),
  ...exported("thm list -> tactic", {
    MESON_TAC: "Proves the goal from lemmas by first-order search, without the assumptions.",
    ASM_MESON_TAC: "MESON_TAC, with the assumptions.",
    METIS_TAC: "Proves the goal from lemmas by first-order search that is good at equations.",
    ASM_METIS_TAC: "METIS_TAC, with the assumptions.",
    SET_TAC: "Proves a goal of elementary set theory from lemmas, without the assumptions.",
    EVAL_TAC: "Evaluates the goal by the definitions of its constants, and these equations.",
    ASM_SET_TAC: "SET_TAC, with the assumptions.",
  }),
  ...exported("thm -> thm", {
    LE_IMP: "From a <= b, !c. b <= c ==> a <= c.",
  }),
  ...exported("num -> num -> thm", {
    NUM_DIVMOD_CONV: "Proves what m DIV n and m MOD n are.",
  }),
  ...exported("conv", {
    CHAR_EQ_CONV: "Decides an equation of two characters.",
    STRING_EQ_CONV: "Decides an equation of two strings.",
    HAS_SIZE_CONV: "Spells out s HAS_SIZE k for a numeral k.",
    num_CONV: "Writes a positive numeral as a successor.",
    NUM_REDUCE_CONV: "Works out all arithmetic on numerals in a term.",
    NUM_RED_CONV: "Works out one operation on numerals.",
    NUM_REL_CONV: "Decides one comparison of numerals.",
    NUM_NORMALIZE_CONV: "Puts a polynomial over the natural numbers into normal form.",
    NUM_CANCEL_CONV: "Cancels what both sides of an equation of sums have.",
    EXPAND_CASES_CONV: "Spells out !n. n < k ==> P n for a numeral k.",
    NUM_SUC_CONV: "Works out SUC n for numerals.",
    NUM_PRE_CONV: "Works out PRE n for numerals.",
    NUM_FACT_CONV: "Works out FACT n for numerals.",
    NUM_EVEN_CONV: "Works out EVEN n for numerals.",
    NUM_ODD_CONV: "Works out ODD n for numerals.",
    NUM_ADD_CONV: "Works out m + n for numerals.",
    NUM_SUB_CONV: "Works out m - n for numerals.",
    NUM_MULT_CONV: "Works out m * n for numerals.",
    NUM_EXP_CONV: "Works out m EXP n for numerals.",
    NUM_DIV_CONV: "Works out m DIV n for numerals.",
    NUM_MOD_CONV: "Works out m MOD n for numerals.",
    NUM_MAX_CONV: "Works out MAX m n for numerals.",
    NUM_MIN_CONV: "Works out MIN m n for numerals.",
    NUM_EQ_CONV: "Works out m = n for numerals.",
    NUM_LE_CONV: "Works out m <= n for numerals.",
    NUM_LT_CONV: "Works out m < n for numerals.",
    NUM_GE_CONV: "Works out m >= n for numerals.",
    NUM_GT_CONV: "Works out m > n for numerals.",
  }),
]
