import type { HOLContext, HOLError, NotInTheory, Theory } from "@effect-hol/core"
import {
  entriesOf,
  extensionSlot,
  readSlot,
  type Slot,
  slotIn,
  slotNow,
  updateSlot,
  writeSlot,
} from "@effect-hol/core/internal"
import type * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Merge } from "./merge.js"
import type { ExtSchema } from "./plain-data.js"

export interface ExtOptions<A> {
  /** How values are saved: a schema of `@effect/schema` or `effect/Schema`, or `plainData`. Saving fails without one. */
  readonly schema?: ExtSchema<A>
  /** How a stored library's change joins a context that has changed the value too. By default, that is a clash. */
  readonly merge?: Merge<NoInfer<A>>
}

/** An extension of any type, for lists of several. */
// biome-ignore lint/suspicious/noExplicitAny: ExtClass is invariant
export type AnyExtension = ExtClass<any>

/** Our own packages' extensions, which a loader knows without being told. */
export const builtInExtensions: AnyExtension[] = []

let readSlotOf: <A>(extension: ExtClass<A>) => Slot<A>

/**
 * A kind of state that a context can hold. An extension is its object: two made with one name never see each other's
 * values, and one that a module keeps to itself is that module's own. Treat values as immutable, since contexts
 * share them.
 */
export class ExtClass<in out A> {
  readonly #slot: Slot<A>

  static {
    readSlotOf = <A>(extension: ExtClass<A>): Slot<A> => extension.#slot
  }

  constructor(
    readonly name: string,
    /** The extension's value in a context that has not written it. */
    readonly initValue: A,
    readonly options: ExtOptions<A> = {},
  ) {
    this.#slot = extensionSlot(name, initValue, this)
    Object.freeze(this)
    if (name.startsWith("effect-hol/")) builtInExtensions.push(this)
  }

  /** Puts `value` into the context that the Layer is built on. */
  layer(value: A): Layer.Layer<never, NotInTheory, HOLContext | Theory> {
    return Layer.effectDiscard(putExt(this, value))
  }
}

export function slotOf<A>(extension: ExtClass<A>): Slot<A> {
  return readSlotOf(extension)
}

/** Names that begin `effect-hol/` are for this project's packages. */
export function newExtension<A>(name: string, initial: A, options?: ExtOptions<A>): ExtClass<A> {
  return new ExtClass(name, initial, options)
}

export function initValue<A>(extension: ExtClass<A>): A {
  return extension.initValue
}

/** Never fails: an extension that was not written has its initial value. */
export function getExt<A>(extension: ExtClass<A>): Effect.Effect<A, never, HOLContext> {
  return readSlot(slotOf(extension))
}

/** `getExt`, on a context value. */
export function getExtCtxt<A>(extension: ExtClass<A>, context: HOLContext): A {
  return slotIn(slotOf(extension), context)
}

/** `getExt` for synchronous code: it reads the context of the `HOL` computation that called it. */
export function getExtNow<A>(extension: ExtClass<A>): A {
  return slotNow(slotOf(extension))
}

/** Does not compile in a proof computation, and fails there with `NotInTheory` for an untyped caller. */
export function putExt<A>(
  extension: ExtClass<A>,
  value: NoInfer<A>,
): Effect.Effect<void, NotInTheory, HOLContext | Theory> {
  return writeSlot(slotOf(extension), value)
}

/**
 * `putExt` of a function of the present value, as one atomic step. If `update` throws, that is the failure and nothing
 * changes. It must be pure: a transaction that meets another fiber's write runs it again on the newer value.
 */
export function modifyExt<A>(
  extension: ExtClass<A>,
  update: (value: A) => NoInfer<A>,
): Effect.Effect<void, HOLError, HOLContext | Theory> {
  return updateSlot(slotOf(extension), update)
}

/** One extension's value with its type hidden, for lists of several. */
export interface ExtState {
  readonly name: string
  /** The value, if it is this extension's. */
  cast<A>(extension: ExtClass<A>): { readonly value: A } | undefined
}

export function ExtState<A>(extension: ExtClass<A>, value: NoInfer<A>): ExtState {
  return {
    name: extension.name,
    cast: <B>(wanted: ExtClass<B>) =>
      (wanted as unknown) === extension ? { value: value as unknown as B } : undefined,
  }
}

/** The extensions that have been written in `context`. */
export function extStates(context: HOLContext): ExtState[] {
  return entriesOf(context).flatMap(({ slot, value }) =>
    slot.owner instanceof ExtClass ? [ExtState(slot.owner, value)] : [],
  )
}
