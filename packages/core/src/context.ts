import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type { HOLError } from "./errors.js"
import { ContextValue, emptyState, isContextValue } from "./internal/state.js"
import type { BaseThry, Thry } from "./thry.js"

declare const ThryId: unique symbol
declare const RunningId: unique symbol
declare const ClassId: unique symbol

/**
 * An immutable theory context: flags, two counters, extensions, and the checkpoints of the libraries loaded.
 * It prints as the names of its extensions. As a requirement of an effect, it asks for a running context.
 */
export interface HOLContext<out T extends Thry = Thry> {
  /** The checkpoints that the compiler knows of. `thry` may hold more. */
  readonly [ThryId]: T
  readonly thry: Thry
  readonly termCounter: number
  readonly typeCounter: number
  /** The extensions that have been written to. */
  readonly extensionNames: readonly string[]
}

/** A running context. It offers nothing: its `Ref` is reached only through this package's operations. */
export interface RunningContext {
  readonly [RunningId]: true
}

export const HOLContext: Context.Tag<HOLContext, RunningContext> = Context.GenericTag("@effect-hol/core/HOLContext")

/** The requirement of a computation that extends the theory. */
export interface Theory {
  readonly [ClassId]: "Theory"
}

export const Theory: Context.Tag<Theory, Theory> = Context.GenericTag("@effect-hol/core/Theory")

/** The requirement of a computation that only proves. */
export interface Proof {
  readonly [ClassId]: "Proof"
}

export const Proof: Context.Tag<Proof, Proof> = Context.GenericTag("@effect-hol/core/Proof")

/** A computation of either class. `R` adds requirements: `HOL<A, Theory>` may extend the theory. */
export type HOL<A, R = never> = Effect.Effect<A, HOLError, HOLContext | R>

/** The initial context: every flag at its initial value (so debugging is on), counters at zero, no extensions. */
export const ctxtBase: HOLContext<BaseThry> = new ContextValue(emptyState) as unknown as HOLContext<BaseThry>

export function isHOLContext(value: unknown): value is HOLContext {
  return isContextValue(value)
}
