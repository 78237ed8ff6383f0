import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import { type HOLContext, isHOLContext, type Proof, type Theory } from "./context.js"
import type { HOLError } from "./errors.js"
import { fail, failOnThrow } from "./failure.js"
import { flushConsole } from "./internal/console-output.js"
import { type View, visibleState, withView } from "./internal/running.js"
import { servicesOf, start } from "./internal/start.js"
import { stateOf } from "./internal/state.js"
import type { HOLOutput } from "./output.js"
import { get } from "./state.js"
import type { LibrariesOf, Loaded, Thry } from "./thry.js"

/** What a runner leaves for its caller to provide. */
export type OtherServices<R> = Exclude<R, HOLContext | Theory | Proof | Loaded<string>>

/** No constraint if the chain `T` holds every library that `R` asks for, and otherwise one that names those missing. */
export type HasLibraries<R, T extends Thry> = [Exclude<Extract<R, Loaded<string>>, LibrariesOf<T>>] extends [never]
  ? unknown
  : { readonly "the context lacks a library": Exclude<Extract<R, Loaded<string>>, LibrariesOf<T>> }

function runIn<A, E, R>(view: View, job: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> {
  return Effect.ensuring(Effect.provide(job, servicesOf(view)), flushConsole(view.shared))
}

type AnyJob = Effect.Effect<unknown, unknown, unknown>

function run(job: AnyJob, context: HOLContext): AnyJob {
  if (!isHOLContext(context)) return fail("a HOL computation runs against a HOLContext, such as ctxtBase")
  return Effect.flatMap(start(stateOf(context), true), (view) => runIn(view, failOnThrow(job)))
}

/** `evalHOLCtxt` with further services, which must include `HOLOutput`. Each `Effect.provide` takes many steps. */
export function evalWith<A, E, R, Services>(
  job: Effect.Effect<A, E, R>,
  context: HOLContext,
  services: Context.Context<Services | HOLOutput>,
): Effect.Effect<A, E, Exclude<OtherServices<R>, Services | HOLOutput>> {
  return Effect.flatMap(start(stateOf(context), true), (view) =>
    Effect.provide(job, Context.merge(services, servicesOf(view))),
  ) as never
}

/**
 * Runs a computation of either class on its own copy of `context`, and gives the result with the final context.
 * It compiles only if the context's checkpoints hold the libraries that the computation needs.
 */
export const runHOLCtxt: {
  <T extends Thry>(
    context: HOLContext<T>,
  ): <A, E, R>(
    job: Effect.Effect<A, E, R> & HasLibraries<R, T>,
  ) => Effect.Effect<readonly [A, HOLContext<T>], E | HOLError, OtherServices<R>>
  <A, E, R, T extends Thry>(
    job: Effect.Effect<A, E, R>,
    context: HOLContext<T> & HasLibraries<R, T>,
  ): Effect.Effect<readonly [A, HOLContext<T>], E | HOLError, OtherServices<R>>
} = dual(2, (job: AnyJob, context: HOLContext) => run(Effect.zip(job, get), context))

/** `runHOLCtxt`, for the result alone. */
export const evalHOLCtxt: {
  <T extends Thry>(
    context: HOLContext<T>,
  ): <A, E, R>(job: Effect.Effect<A, E, R> & HasLibraries<R, T>) => Effect.Effect<A, E | HOLError, OtherServices<R>>
  <A, E, R, T extends Thry>(
    job: Effect.Effect<A, E, R>,
    context: HOLContext<T> & HasLibraries<R, T>,
  ): Effect.Effect<A, E | HOLError, OtherServices<R>>
} = dual(2, run)

/** `runHOLCtxt`, for the final context alone. */
export const execHOLCtxt: {
  <T extends Thry>(
    context: HOLContext<T>,
  ): <A, E, R>(
    job: Effect.Effect<A, E, R> & HasLibraries<R, T>,
  ) => Effect.Effect<HOLContext<T>, E | HOLError, OtherServices<R>>
  <A, E, R, T extends Thry>(
    job: Effect.Effect<A, E, R>,
    context: HOLContext<T> & HasLibraries<R, T>,
  ): Effect.Effect<HOLContext<T>, E | HOLError, OtherServices<R>>
} = dual(2, (job: AnyJob, context: HOLContext) => run(Effect.zipRight(job, get), context))

/** No constraint unless `R` asks for `Theory`. */
export type WithoutTheory<R> = [Extract<R, Theory>] extends [never]
  ? unknown
  : { readonly "a proof computation cannot extend the theory": never }

/**
 * Runs `job` in the current context as a proof computation. One that extends the theory does not compile, and for
 * an untyped caller fails with `NotInTheory`.
 */
export function asProof<A, E, R>(
  job: Effect.Effect<A, E, R> & WithoutTheory<R>,
): Effect.Effect<A, E, Exclude<R, HOLContext | Proof> | HOLContext> {
  return withView((view) => Effect.provide(job as Effect.Effect<A, E, R>, servicesOf({ ...view, mayExtend: false })))
}

/**
 * Runs `job` on a private copy of the current context, and drops the copy: a fresh context for each request.
 * The copy takes constant time. The job may extend it, even where the current context is for proofs only.
 */
export function isolated<A, E, R>(
  job: Effect.Effect<A, E, R>,
): Effect.Effect<A, E | HOLError, Exclude<R, Theory | Proof> | HOLContext> {
  const started = withView((view) => start(visibleState(view), true))
  return Effect.flatMap(started, (view) => runIn(view, failOnThrow(job))) as never
}
