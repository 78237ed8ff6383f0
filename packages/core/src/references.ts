import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import { type HOLError, toHOLError } from "./errors.js"

/** A mutable cell outside the context: a rollback leaves it alone. */
export type HOLRef<A> = Ref.Ref<A>

export function newHOLRef<A>(value: A): Effect.Effect<HOLRef<A>> {
  return Ref.make(value)
}

export function readHOLRef<A>(ref: HOLRef<A>): Effect.Effect<A> {
  return Ref.get(ref)
}

export function writeHOLRef<A>(ref: HOLRef<A>, value: NoInfer<A>): Effect.Effect<void> {
  return Ref.set(ref, value)
}

/** Atomic. Fails, leaving the value as it was, only if `update` throws. */
export function modifyHOLRef<A>(ref: HOLRef<A>, update: (value: A) => A): Effect.Effect<void, HOLError> {
  return Effect.catchAllDefect(Ref.update(ref, update), (thrown) => Effect.fail(toHOLError(thrown)))
}
