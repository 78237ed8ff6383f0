import * as Effect from "effect/Effect"
import type { HOLContext, Theory } from "./context.js"
import { type HOLError, LibraryNotLoaded } from "./errors.js"
import { checkpoints } from "./internal/state.js"
import { execHOLCtxt, type HasLibraries, type OtherServices } from "./run.js"
import { readSlot, updateSlot } from "./slots.js"
import { type BaseCtxt as BaseRequirement, ExtThry, holdsLibrary, type Loaded, type Thry } from "./thry.js"

/** The running context's chain of checkpoints. */
export const currentThry: Effect.Effect<Thry, never, HOLContext> = readSlot(checkpoints)

function demandLoaded(name: string): Effect.Effect<void, LibraryNotLoaded, HOLContext> {
  return Effect.flatMap(currentThry, (thry) =>
    holdsLibrary(thry, name) ? Effect.void : Effect.fail(new LibraryNotLoaded(name)),
  )
}

/**
 * A library's constraint. A computation that runs it needs `Loaded<Name>`, which only a context with that checkpoint
 * provides.
 *
 *     const EqualCtxt = needsLibrary("Equal")
 */
export function needsLibrary<const Name extends string>(
  name: Name,
): Effect.Effect<void, LibraryNotLoaded, HOLContext | Loaded<Name>> {
  return demandLoaded(name)
}

export type BaseCtxt = BaseRequirement

/** The constraint that always holds. */
export const BaseCtxt: Effect.Effect<void, never, HOLContext | BaseCtxt> = Effect.void

/** Meets a library's constraint at run time, for a context whose checkpoints the compiler does not know. */
export function whenLoaded<const Name extends string, A, E, R>(
  name: Name,
  job: Effect.Effect<A, E, R>,
): Effect.Effect<A, E | LibraryNotLoaded, Exclude<R, Loaded<Name>> | HOLContext> {
  return Effect.zipRight(demandLoaded(name), job as Effect.Effect<A, E, Exclude<R, Loaded<Name>>>)
}

/** Adds library `name` to the running context's checkpoints, unless it is there. */
export function checkpoint(name: string): Effect.Effect<void, HOLError, HOLContext | Theory> {
  return updateSlot(checkpoints, (thry) => (holdsLibrary(thry, name) ? thry : ExtThry(name, thry)))
}

/** Runs a library's definitions on `context`, and gives the context that results, with the library's checkpoint. */
export function extendTheory<const Name extends string, E, R, T extends Thry>(
  name: Name,
  definitions: Effect.Effect<unknown, E, R>,
  context: HOLContext<T> & HasLibraries<R, T>,
): Effect.Effect<HOLContext<ExtThry<Name, T>>, E | HOLError, OtherServices<R>> {
  return execHOLCtxt(
    Effect.zipRight(definitions as Effect.Effect<unknown, E>, checkpoint(name)),
    context as never,
  ) as never
}
