// Trusted. The only module that can make a theorem: ten rules, two principles of definition, and axioms.
import { aconv, alphaCompare } from "./alpha.js"
import { bijectionOf, constantDefinedAs, operatorDefinedAs } from "./definitions.js"
import { reject } from "./errors.js"
import { fingerprint } from "./fingerprint.js"
import { vfreeIn } from "./occurrences.js"
import { mapSet, toOrderedSet, union, withoutIndex } from "./ordered-sets.js"
import { freezePairs, type ProofStep, pairStep, records, termStep } from "./proofs.js"
import { demandSecret, nextSerial, sealClasses } from "./sealing.js"
import { makeShown } from "./show.js"
import { type Substitution, TypeReplacement, VariableReplacement } from "./substitution.js"
import {
  type Constant,
  combine,
  demandTerm,
  demandVar,
  equate,
  isEq,
  mkAbs,
  mkAbsLike,
  mkConst,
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
export class Theorem {
  /** Most theorems are equations that only the next rule looks at, so their term is made when it is first read. */
  #concl: Term | undefined
  readonly kind: "theorem"
  /** Distinct up to alpha-equivalence, in the order of `alphaCompare`. */
  readonly hyps: readonly Term[]
  /** The sides of the conclusion, if it is an equation. */
  readonly lhs: Term | undefined
  readonly rhs: Term | undefined
  /** The axioms that the proof used. */
  readonly axioms: readonly Axiom[]
  /** Present if recording was on for every inference of the proof. */
  readonly proof: ProofStep | undefined

  constructor(
    key: symbol,
    hyps: readonly Term[],
    concl: Term | undefined,
    lhs: Term | undefined,
    rhs: Term | undefined,
    axioms: readonly Axiom[],
    proof: ProofStep | undefined,
  ) {
    demandSecret(key, secret)
    this.#concl = concl
    this.kind = "theorem"
    this.hyps = hyps
    this.lhs = lhs
    this.rhs = rhs
    this.axioms = axioms
    this.proof = proof
    if (proof !== undefined) Object.freeze(proof)
    Object.freeze(this)
  }

  get concl(): Term {
    this.#concl ??= equate(this.lhs!, this.rhs!)
    return this.#concl
  }

  static is(value: unknown): value is Theorem {
    return typeof value === "object" && value !== null && #concl in value
  }
}

sealClasses(makeShown(Theorem))

export const isTheorem: (value: unknown) => value is Theorem = Theorem.is

function demandTheorem(rule: string, theorem: Theorem): void {
  if (!isTheorem(theorem)) reject(rule, "an argument is not a theorem made by the kernel")
}

/** A theorem whose conclusion is an equation. */
export type EquationTheorem = Theorem & { readonly lhs: Term; readonly rhs: Term }

function demandEquation(rule: string, which: string, theorem: Theorem): asserts theorem is EquationTheorem {
  demandTheorem(rule, theorem)
  if (theorem.lhs === undefined) reject(rule, `${which} is not an equation`, theorem)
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
    if (aconv(hyps[index]!, term)) return hyps.length === 1 ? NONE : withoutIndex(hyps, index)
  }
  return hyps
}

type Terms = readonly Term[]
type Axioms = readonly Axiom[]

function conclude(hyps: Terms, concl: Term, axioms: Axioms, proof: ProofStep | undefined): Theorem {
  return isEq(concl)
    ? new Theorem(secret, hyps, concl, concl.rator.rand, concl.rand, axioms, proof)
    : new Theorem(secret, hyps, concl, undefined, undefined, axioms, proof)
}

/** Each caller gives sides of one type. */
function concludeEqual(hyps: Terms, lhs: Term, rhs: Term, axioms: Axioms, proof: ProofStep | undefined): Theorem {
  return new Theorem(secret, hyps, undefined, lhs, rhs, axioms, proof)
}

function hypsOf(left: Theorem, right: Theorem): Terms {
  return union(left.hyps, right.hyps, alphaCompare)
}

function axiomsOf(left: Theorem, right: Theorem): Axioms {
  return union(left.axioms, right.axioms, bySerial)
}

function mapSequent(premise: Theorem, change: { apply(term: Term): Term }, proof: ProofStep | undefined): Theorem {
  const { lhs, rhs, axioms } = premise
  const hyps = premise.hyps.length === 0 ? NONE : mapSet(premise.hyps, (hyp) => change.apply(hyp), alphaCompare)
  if (lhs === undefined) return conclude(hyps, change.apply(premise.concl), axioms, proof)
  return concludeEqual(hyps, change.apply(lhs), change.apply(rhs!), axioms, proof)
}

/** Whether `term` is alpha-equivalent to the conclusion. */
function concludes(theorem: Theorem, term: Term): boolean {
  if (theorem.lhs === undefined) return aconv(theorem.concl, term)
  return isEq(term) && aconv(theorem.lhs, term.rator.rand) && aconv(theorem.rhs!, term.rand)
}

/**
 *     ───────
 *     ⊢ t = t
 */
export function REFL(term: Term): Theorem {
  demandTerm("REFL", term)
  return concludeEqual(NONE, term, term, NONE, termStep("REFL", term))
}

/**
 *     A ⊢ l = m    B ⊢ m' = r
 *     ───────────────────────   m and m' are alpha-equivalent
 *          A ∪ B ⊢ l = r
 */
export function TRANS(left: Theorem, right: Theorem): Theorem {
  demandEquation("TRANS", "the first theorem", left)
  demandEquation("TRANS", "the second theorem", right)
  if (!aconv(left.rhs, right.lhs)) reject("TRANS", "the middle terms differ", left.rhs, right.lhs)
  return concludeEqual(hypsOf(left, right), left.lhs, right.rhs, axiomsOf(left, right), pairStep("TRANS", left, right))
}

/**
 *     A ⊢ f = g    B ⊢ x = y
 *     ──────────────────────   f x is well typed
 *       A ∪ B ⊢ f x = g y
 */
export function MK_COMB(left: Theorem, right: Theorem): Theorem {
  demandEquation("MK_COMB", "the first theorem", left)
  demandEquation("MK_COMB", "the second theorem", right)
  const lhs = combine(left.lhs, right.lhs)
  const rhs = combine(left.rhs, right.rhs)
  return concludeEqual(hypsOf(left, right), lhs, rhs, axiomsOf(left, right), pairStep("MK_COMB", left, right))
}

/**
 *            A ⊢ l = r
 *     ─────────────────────   x is not free in A
 *     A ⊢ (λx. l) = (λx. r)
 */
export function ABS(variable: Var, premise: Theorem): Theorem {
  demandVar("ABS", variable)
  demandEquation("ABS", "the theorem", premise)
  const { hyps } = premise
  for (let index = 0; index < hyps.length; index++) {
    if (vfreeIn(variable, hyps[index]!)) reject("ABS", "the variable is free in a hypothesis", variable, hyps[index])
  }
  const lhs = mkAbs(variable, premise.lhs)
  const proof = records(premise) ? ({ rule: "ABS", variable, premise } as const) : undefined
  return concludeEqual(hyps, lhs, mkAbsLike(lhs, variable, premise.rhs), premise.axioms, proof)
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
  return concludeEqual(NONE, term, term.rator.body, NONE, termStep("BETA", term))
}

/**
 *     ───────   p is of type bool
 *     {p} ⊢ p
 */
export function ASSUME(term: Term): Theorem {
  demandBoolean("ASSUME", term)
  return conclude(Object.freeze([term]), term, NONE, termStep("ASSUME", term))
}

/**
 *     A ⊢ p ⇔ q    B ⊢ p'
 *     ───────────────────   p and p' are alpha-equivalent
 *          A ∪ B ⊢ q
 */
export function EQ_MP(left: Theorem, right: Theorem): Theorem {
  demandEquation("EQ_MP", "the first theorem", left)
  demandTheorem("EQ_MP", right)
  if (!concludes(right, left.lhs)) {
    reject("EQ_MP", "the second theorem is not the left side of the first", left.lhs, right.concl)
  }
  return conclude(hypsOf(left, right), left.rhs, axiomsOf(left, right), pairStep("EQ_MP", left, right))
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
  const proof = pairStep("DEDUCT_ANTISYM_RULE", left, right)
  return concludeEqual(hyps, left.concl, right.concl, axiomsOf(left, right), proof)
}

/**
 *           A ⊢ p
 *     ─────────────────   each x and its t have one type
 *     A[t/x] ⊢ p[t/x]
 */
export function INST(substitution: Substitution, premise: Theorem): Theorem {
  demandTheorem("INST", premise)
  const change = new VariableReplacement("INST", substitution)
  if (change.mask === 0) return premise
  const proof = records(premise) ? ({ rule: "INST", pairs: freezePairs(change.pairs()), premise } as const) : undefined
  return mapSequent(premise, change, proof)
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
  return mapSequent(premise, new TypeReplacement(types), proof)
}

/**
 *     ───────   t is closed, and its type has all its type variables
 *     ⊢ c = t
 *
 * The same name and term always give the same constant; any other term gives another one.
 */
export function defineConstant(name: string, body: Term): { readonly constant: Constant; readonly theorem: Theorem } {
  const constant = constantDefinedAs(name, body)
  return {
    constant,
    theorem: concludeEqual(NONE, mkConst(constant, body.type), body, NONE, { rule: "defineConstant" }),
  }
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

function isBetterAccount(one: Theorem, other: Theorem): boolean {
  const recorded = one.proof !== undefined
  return recorded === (other.proof !== undefined) ? one.axioms.length < other.axioms.length : recorded
}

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
    return conclude(NONE, claim, axioms, premise.proof === undefined ? undefined : step)
  }
  const absRep = state("absRep", equate(combine(absTerm, combine(repTerm, a)), a))
  const repAbs = state("repAbs", equate(combine(concl.rator, r), equate(combine(repTerm, combine(absTerm, r)), r)))
  const defined = Object.freeze({ operator, abs, rep, absRep, repAbs })
  const known = knownDefinitions.get(operator)?.absRep
  if (known === undefined || isBetterAccount(absRep, known)) knownDefinitions.set(operator, defined)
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
  const hyps = toOrderedSet(given, alphaCompare)
  const axiom = assertedAxioms.intern(
    [concl, ...hyps].map(fingerprint).join(),
    (other) => aconv(other.concl, concl) && other.hyps.every((hyp, index) => aconv(hyp, hyps[index]!)),
    () => Object.freeze({ hyps, concl, serial: nextSerial() }),
  )
  return conclude(hyps, concl, Object.freeze([axiom]), { rule: "axiom" })
}
