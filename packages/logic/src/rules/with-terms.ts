// The rules that take terms. Each takes text too, which is read in the caller's context at the type that the rule
// needs, and with the types that its theorems give to variables.
import { destVar } from "@effect-hol/basics"
import { boolType, type Term, type Theorem, type Type, type Var } from "@effect-hol/kernel"
import { type TermLike, termNow } from "@effect-hol/syntax"
import { isExists } from "../formulas.js"
import { theoremFrees } from "../subterms.js"
import { refute } from "./classical.js"
import { disjoinLeft, disjoinRight, explode } from "./disjunction-negation.js"
import { discharge } from "./propositional.js"
import { choose, generalize, quantifiedIn, specialize, specializeAtTypes, witness } from "./quantifiers.js"

function read(term: TermLike, theorem: Theorem, type?: Type): Term {
  if (typeof term !== "string") return term
  const variables = theoremFrees(theorem)
  return termNow(term, type === undefined ? { variables } : { variables, type })
}

/**
 *          A ⊢ q
 *     ───────────────
 *     A − {p} ⊢ p ⇒ q
 */
export function DISCH(antecedent: TermLike, theorem: Theorem): Theorem {
  return discharge(read(antecedent, theorem, boolType), theorem)
}

/**
 *     A ⊢ ∀x. p
 *     ──────────
 *     A ⊢ p[t/x]
 */
export function SPEC(value: TermLike, theorem: Theorem): Theorem {
  return specialize(read(value, theorem, quantifiedIn("SPEC", theorem).bvar.type), theorem)
}

export function SPECL(values: readonly TermLike[], theorem: Theorem): Theorem {
  return values.reduce<Theorem>((result, value) => SPEC(value, result), theorem)
}

/** `SPECL`, first instantiating the theorem's type variables to fit the terms. */
export function ISPECL(values: readonly TermLike[], theorem: Theorem): Theorem {
  return specializeAtTypes(
    values.map((value) => (typeof value === "string" ? termNow(value) : value)),
    theorem,
  )
}

export function ISPEC(value: TermLike, theorem: Theorem): Theorem {
  return ISPECL([value], theorem)
}

/**
 *       A ⊢ p
 *     ─────────   x is not free in A
 *     A ⊢ ∀x. p
 */
export function GEN(variable: TermLike, theorem: Theorem): Theorem {
  return generalize(read(variable, theorem) as Var, theorem)
}

export function GENL(variables: readonly TermLike[], theorem: Theorem): Theorem {
  return variables.reduceRight<Theorem>((result, variable) => GEN(variable, result), theorem)
}

/**
 *     A ⊢ p[t/x]
 *     ──────────
 *     A ⊢ ∃x. p
 */
export function EXISTS(existential: TermLike, value: TermLike, theorem: Theorem): Theorem {
  const goal = read(existential, theorem, boolType)
  return witness(goal, read(value, theorem, isExists(goal) ? goal.rand.bvar.type : undefined), theorem)
}

/**
 *     A ⊢ ∃x. p    B ⊢ q
 *     ──────────────────────   v is free in none of ∃x. p, q and B − {p[v/x]}
 *     A ∪ (B − {p[v/x]}) ⊢ q
 */
export function CHOOSE(variable: TermLike, existence: Theorem, theorem: Theorem): Theorem {
  const { concl } = existence
  return choose(
    destVar(read(variable, theorem, isExists(concl) ? concl.rand.bvar.type : undefined)),
    existence,
    theorem,
  )
}

/** From `A ⊢ p`, gives `A ⊢ p ∨ q`. */
export function DISJ1(theorem: Theorem, right: TermLike): Theorem {
  return disjoinRight(theorem, read(right, theorem, boolType))
}

/** From `A ⊢ q`, gives `A ⊢ p ∨ q`. */
export function DISJ2(left: TermLike, theorem: Theorem): Theorem {
  return disjoinLeft(read(left, theorem, boolType), theorem)
}

/** From `A ⊢ F`, gives `A ⊢ p`. */
export function CONTR(anything: TermLike, contradiction: Theorem): Theorem {
  return explode(read(anything, contradiction, boolType), contradiction)
}

/** From `A ⊢ F`, gives `A − {¬p} ⊢ p`. */
export function CCONTR(formula: TermLike, contradiction: Theorem): Theorem {
  return refute(read(formula, contradiction, boolType), contradiction)
}
