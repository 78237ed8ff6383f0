import type { Theorem, Var } from "@effect-hol/kernel"
import type { Literal, Node } from "./terms.js"

/** How a clause was derived. Both engines speak this language, and one replay serves both. */
export type Proof =
  | InputStep
  | {
      readonly rule: "instance"
      readonly premise: Proof
      readonly variables: readonly Node[]
      readonly values: readonly Node[]
    }
  /** `atom ∨ ¬atom` */
  | { readonly rule: "cases"; readonly atom: Node }
  /** `term = term` */
  | { readonly rule: "reflexivity"; readonly term: Node }
  /** `premise` holds the literal and `other` its opposite. */
  | { readonly rule: "resolve"; readonly premise: Proof; readonly literal: Literal; readonly other: Proof }
  /** The premise with the sides of one of its equations exchanged. */
  | { readonly rule: "flip"; readonly premise: Proof; readonly literal: Literal }
  | RewriteStep

export interface InputStep {
  readonly rule: "input"
  /** The variables of the theorem, by the numbers that they have in the clause. */
  readonly names: readonly Var[]
  readonly prove: () => Theorem
  /** Which of the problem's formulas the clause came from, if it does not hold outright. */
  readonly source: number | undefined
}

/** The premise with `literal` changed to `result`, by putting one side of `equation` for the other. */
export interface RewriteStep {
  readonly rule: "rewrite"
  readonly premise: Proof
  readonly literal: Literal
  readonly result: Node
  readonly equation: Node
  readonly leftToRight: boolean
  /** A clause that holds the equation. Without one, the result gains the equation's negation. */
  readonly other: Proof | undefined
}

export interface ProvedClause {
  readonly literals: readonly Literal[]
  readonly proof: Proof
}

export interface InputClause extends ProvedClause {
  readonly variables: readonly Node[]
  /** What the clause is: part of the goal, of a lemma, or an axiom that is seldom needed. */
  readonly role: "goal" | "lemma" | "remote"
}

export function premisesOf(proof: Proof): readonly Proof[] {
  if (!("premise" in proof)) return []
  return "other" in proof && proof.other !== undefined ? [proof.premise, proof.other] : [proof.premise]
}

export function instance(premise: Proof, variables: readonly Node[], values: readonly Node[]): Proof {
  if (values.every((value, at) => value === variables[at])) return premise
  return { rule: "instance", premise, variables, values }
}

export function resolve(premise: Proof, literal: Literal, other: Proof): Proof {
  return { rule: "resolve", premise, literal, other }
}

/** The sources of the input clauses that the proof uses. */
export function sourcesOf(root: Proof): Set<number> {
  const sources = new Set<number>()
  const steps = new Set([root])
  for (const step of steps) {
    if (step.rule === "input" && step.source !== undefined) sources.add(step.source)
    for (const premise of premisesOf(step)) steps.add(premise)
  }
  return sources
}
