// Trusted. The only module that can make a theorem: ten rules, two principles of definition, and axioms.
import { aconv, alphaCompare } from "./alpha.js"
import { bijectionOf, constantDefinedAs, operatorDefinedAs } from "./definitions.js"
import { reject } from "./errors.js"
import { fingerprint } from "./fingerprint.js"
import { vfreeIn } from "./occurrences.js"
import { toOrderedSet, union } from "./ordered-sets.js"
import { freezePairs, type ProofStep, records } from "./proofs.js"
import { demandSecret, nextSerial, sealClasses } from "./sealing.js"
import { Shown } from "./show.js"
import { applyTypesToTerm, CheckedSubstitution, type Substitution } from "./substitution.js"
import {
  type Constant,
  demandTerm,
  demandVar,
  type Equation,
  isEq,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkVar,
  type Term,
  type Var,
} from "./terms.js"
import { checkTypeSubstitution, type TypeSubstitution } from "./type-operations.js"
import { boolType, mkType, type TypeOperator, type TypeVar } from "./types.js"
import { WeakBuckets } from "./weak-table.js"

const secret = Symbol()
const NONE: readonly never[] = Object.freeze([])

/** A statement taken without proof. Asserting the same statement twice gives the same object. */
export interface Axiom {
  readonly hyps: readonly Term[]
  readonly concl: Term
  readonly serial: number
}

/** `hyps ⊢ concl`, given `axioms`. */
export class Theorem extends Shown {
  readonly #genuine = true
  readonly kind = "theorem"

  constructor(
    key: symbol,
    /** Distinct up to alpha-equivalence, in the order of `alphaCompare`. */
    readonly hyps: readonly Term[],
    readonly concl: Term,
    /** The axioms that the proof used. */
    readonly axioms: readonly Axiom[],
    /** Present if recording was on for every step of the proof. */
    readonly proof: ProofStep | undefined,
  ) {
    super()
    demandSecret(key, secret)
    if (hyps !== NONE) Object.freeze(hyps)
    if (proof !== undefined) Object.freeze(proof)
    Object.freeze(this)
  }

  static is(value: unknown): value is Theorem {
    return typeof value === "object" && value !== null && #genuine in value
  }
}

sealClasses(Theorem)

export const isTheorem: (value: unknown) => value is Theorem = Theorem.is

function demandTheorem(rule: string, theorem: Theorem): void {
  if (!isTheorem(theorem)) reject(rule, "an argument is not a theorem made by the kernel")
}

function equationOf(rule: string, which: string, theorem: Theorem): Equation {
  demandTheorem(rule, theorem)
  if (!isEq(theorem.concl)) reject(rule, `${which} is not an equation`, theorem)
  return theorem.concl
}

function demandBoolean(rule: string, term: Term): void {
  demandTerm(rule, term)
  if (term.type !== boolType) reject(rule, "the term is not of type bool", term, term.type)
}

function bySerial(left: Axiom, right: Axiom): number {
  return left.serial - right.serial
}

function without(hyps: readonly Term[], term: Term): readonly Term[] {
  for (let index = 0; index < hyps.length; index++) {
    if (aconv(hyps[index]!, term)) return hyps.length === 1 ? NONE : hyps.toSpliced(index, 1)
  }
  return hyps
}

function fromTerm(rule: "REFL" | "BETA" | "ASSUME", term: Term, hyps: readonly Term[], concl: Term): Theorem {
  return new Theorem(secret, hyps, concl, NONE, records() ? { rule, term } : undefined)
}

function fromTwo(
  rule: "TRANS" | "MK_COMB" | "EQ_MP" | "DEDUCT_ANTISYM_RULE",
  left: Theorem,
  right: Theorem,
  concl: Term,
  hyps: readonly Term[] = union(left.hyps, right.hyps, alphaCompare),
): Theorem {
  const axioms = union(left.axioms, right.axioms, bySerial)
  if (axioms !== left.axioms && axioms !== right.axioms) Object.freeze(axioms)
  return new Theorem(secret, hyps, concl, axioms, records(left, right) ? { rule, left, right } : undefined)
}

function mapSequent(premise: Theorem, change: (term: Term) => Term, proof: ProofStep | undefined): Theorem {
  const hyps = premise.hyps.length === 0 ? NONE : toOrderedSet([...premise.hyps].map(change), alphaCompare)
  return new Theorem(secret, hyps, change(premise.concl), premise.axioms, proof)
}

/**
 *     ───────
 *     ⊢ t = t
 */
export function REFL(term: Term): Theorem {
  demandTerm("REFL", term)
  return fromTerm("REFL", term, NONE, mkEq(term, term))
}

/**
 *     A ⊢ l = m    B ⊢ m' = r
 *     ───────────────────────   m and m' are alpha-equivalent
 *          A ∪ B ⊢ l = r
 */
export function TRANS(left: Theorem, right: Theorem): Theorem {
  const first = equationOf("TRANS", "the first theorem", left)
  const second = equationOf("TRANS", "the second theorem", right)
  if (!aconv(first.rand, second.rator.rand)) reject("TRANS", "the middle terms differ", first.rand, second.rator.rand)
  return fromTwo("TRANS", left, right, mkComb(first.rator, second.rand))
}

/**
 *     A ⊢ f = g    B ⊢ x = y
 *     ──────────────────────   f x is well typed
 *       A ∪ B ⊢ f x = g y
 */
export function MK_COMB(left: Theorem, right: Theorem): Theorem {
  const functions = equationOf("MK_COMB", "the first theorem", left)
  const args = equationOf("MK_COMB", "the second theorem", right)
  const concl = mkEq(mkComb(functions.rator.rand, args.rator.rand), mkComb(functions.rand, args.rand))
  return fromTwo("MK_COMB", left, right, concl)
}

/**
 *            A ⊢ l = r
 *     ─────────────────────   x is not free in A
 *     A ⊢ (λx. l) = (λx. r)
 */
export function ABS(variable: Var, premise: Theorem): Theorem {
  demandVar("ABS", variable)
  const { rator, rand } = equationOf("ABS", "the theorem", premise)
  for (const hyp of premise.hyps) {
    if (vfreeIn(variable, hyp)) reject("ABS", "the variable is free in a hypothesis", variable, hyp)
  }
  const concl = mkEq(mkAbs(variable, rator.rand), mkAbs(variable, rand))
  const proof = records(premise) ? ({ rule: "ABS", variable, premise } as const) : undefined
  return new Theorem(secret, premise.hyps, concl, premise.axioms, proof)
}

/**
 *     ───────────────
 *     ⊢ (λx. t) x = t
 */
export function BETA(term: Term): Theorem {
  demandTerm("BETA", term)
  if (term.kind !== "comb" || term.rator.kind !== "abs" || term.rator.bvar !== term.rand) {
    reject("BETA", "the term is not an abstraction applied to its own bound variable", term)
  }
  return fromTerm("BETA", term, NONE, mkEq(term, term.rator.body))
}

/**
 *     ───────   p is of type bool
 *     {p} ⊢ p
 */
export function ASSUME(term: Term): Theorem {
  demandBoolean("ASSUME", term)
  return fromTerm("ASSUME", term, [term], term)
}

/**
 *     A ⊢ p ⇔ q    B ⊢ p'
 *     ───────────────────   p and p' are alpha-equivalent
 *          A ∪ B ⊢ q
 */
export function EQ_MP(left: Theorem, right: Theorem): Theorem {
  const { rator, rand } = equationOf("EQ_MP", "the first theorem", left)
  demandTheorem("EQ_MP", right)
  if (!aconv(rator.rand, right.concl)) {
    reject("EQ_MP", "the second theorem is not the left side of the first", rator.rand, right.concl)
  }
  return fromTwo("EQ_MP", left, right, rand)
}

/**
 *           A ⊢ p    B ⊢ q
 *     ─────────────────────────────
 *     (A − {q}) ∪ (B − {p}) ⊢ p ⇔ q
 */
export function DEDUCT_ANTISYM_RULE(left: Theorem, right: Theorem): Theorem {
  demandTheorem("DEDUCT_ANTISYM_RULE", left)
  demandTheorem("DEDUCT_ANTISYM_RULE", right)
  const hyps = union(without(left.hyps, right.concl), without(right.hyps, left.concl), alphaCompare)
  return fromTwo("DEDUCT_ANTISYM_RULE", left, right, mkEq(left.concl, right.concl), hyps)
}

/**
 *           A ⊢ p
 *     ─────────────────   each x and its t have one type
 *     A[t/x] ⊢ p[t/x]
 */
export function INST(substitution: Substitution, premise: Theorem): Theorem {
  demandTheorem("INST", premise)
  const checked = new CheckedSubstitution("INST", substitution)
  if (checked.replaced === 0) return premise
  const proof = records(premise) ? ({ rule: "INST", pairs: freezePairs(checked.images), premise } as const) : undefined
  return mapSequent(premise, (term) => checked.apply(term), proof)
}

/**
 *           A ⊢ p
 *     ─────────────────
 *     A[σ/α] ⊢ p[σ/α]
 */
export function INST_TYPE(substitution: TypeSubstitution, premise: Theorem): Theorem {
  demandTheorem("INST_TYPE", premise)
  const types = checkTypeSubstitution("INST_TYPE", substitution)
  if (types.size === 0) return premise
  const proof = records(premise) ? ({ rule: "INST_TYPE", pairs: freezePairs(types), premise } as const) : undefined
  return mapSequent(premise, (term) => applyTypesToTerm(types, term), proof)
}

/**
 *     ───────   t is closed, and its type has all its type variables
 *     ⊢ c = t
 *
 * The same name and term always give the same constant; any other term gives another one.
 */
export function defineConstant(name: string, body: Term): { readonly constant: Constant; readonly theorem: Theorem } {
  const constant = constantDefinedAs(name, body)
  const concl = mkEq(mkConst(constant, body.type), body)
  return { constant, theorem: new Theorem(secret, NONE, concl, NONE, { rule: "defineConstant" }) }
}

export interface TypeNames {
  readonly name: string
  readonly abs: string
  readonly rep: string
  /** The order of the operator's arguments. By default, the predicate's type variables sorted by name. */
  readonly parameters?: Iterable<TypeVar>
}

export interface DefinedType {
  readonly operator: TypeOperator
  readonly abs: Constant
  readonly rep: Constant
  /** `⊢ abs (rep a) = a` */
  readonly absRep: Theorem
  /** `⊢ P r ⇔ rep (abs r) = r` */
  readonly repAbs: Theorem
}

const knownDefinitions = new WeakMap<TypeOperator, DefinedType>()

/**
 *                        ⊢ P t
 *     ──────────────────────────────────────────────   P is closed
 *     ⊢ abs (rep a) = a    ⊢ P r ⇔ rep (abs r) = r
 */
export function defineType(names: TypeNames, premise: Theorem): DefinedType {
  demandTheorem("defineType", premise)
  const { concl, axioms } = premise
  if (premise.hyps.length > 0) reject("defineType", "the theorem has hypotheses", premise)
  if (concl.kind !== "comb") reject("defineType", "the theorem is not a predicate applied to a witness", premise)
  const order = names.parameters
  const operator = operatorDefinedAs(names.name, concl.rator, order === undefined ? undefined : [...order])
  const abs = bijectionOf(operator, "abs", names.abs, concl.rand.type)
  const rep = bijectionOf(operator, "rep", names.rep, concl.rand.type)
  const [absTerm, repTerm] = [mkConst(abs, abs.genericType), mkConst(rep, rep.genericType)]
  const a = mkVar("a", mkType(operator, operator.definition!.parameters))
  const r = mkVar("r", concl.rand.type)
  const state = (part: "absRep" | "repAbs", claim: Term): Theorem => {
    const step = { rule: "defineType", part, abs: absTerm, rep: repTerm, premise } as const
    return new Theorem(secret, NONE, claim, axioms, premise.proof === undefined ? undefined : step)
  }
  const absRep = state("absRep", mkEq(mkComb(absTerm, mkComb(repTerm, a)), a))
  const repAbs = state("repAbs", mkEq(mkComb(concl.rator, r), mkEq(mkComb(repTerm, mkComb(absTerm, r)), r)))
  const defined = Object.freeze({ operator, abs, rep, absRep, repAbs })
  const known = knownDefinitions.get(operator)?.absRep
  if (known?.proof === undefined || (premise.proof !== undefined && axioms.length < known.axioms.length)) {
    knownDefinitions.set(operator, defined)
  }
  return defined
}

/**
 * One way in which the operator was defined: with a recorded proof if there was any, and with the fewest axioms.
 * Writing out a term that mentions a defined type takes this.
 */
export function definitionOfType(operator: TypeOperator): DefinedType | undefined {
  return knownDefinitions.get(operator)
}

const assertedAxioms = new WeakBuckets<Axiom>()

/**
 *     ─────   each term is of type bool
 *     A ⊢ p
 *
 * Nothing is proved: the statement is listed in `axioms` of the result and of all that follows from it.
 */
export function assertAxiom(concl: Term, hypotheses: Iterable<Term> = NONE): Theorem {
  const given = [...hypotheses]
  for (const term of [concl, ...given]) demandBoolean("assertAxiom", term)
  const hyps = Object.freeze(toOrderedSet(given, alphaCompare))
  const axiom = assertedAxioms.intern(
    [concl, ...hyps].map(fingerprint).join(),
    (other) => aconv(other.concl, concl) && other.hyps.every((hyp, index) => aconv(hyp, hyps[index]!)),
    () => Object.freeze({ hyps, concl, serial: nextSerial() }),
  )
  return new Theorem(secret, hyps, concl, Object.freeze([axiom]), { rule: "axiom" })
}
