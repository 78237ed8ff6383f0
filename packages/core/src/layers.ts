import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { ctxtBase, type HOLContext, type Proof, Theory } from "./context.js"
import { flushConsole } from "./internal/console-output.js"
import { withView } from "./internal/running.js"
import { servicesOf, start } from "./internal/start.js"
import { stateOf } from "./internal/state.js"
import type { BaseCtxt, LibrariesOf, Thry } from "./thry.js"

function layerFrom<Provided>(context: HOLContext, mayExtend: boolean): Layer.Layer<Provided> {
  const started = Effect.suspend(() => start(stateOf(context), mayExtend))
  const view = Effect.acquireRelease(started, ({ shared }) => flushConsole(shared))
  return Layer.scopedContext(Effect.map(view, servicesOf)) as Layer.Layer<unknown> as Layer.Layer<Provided>
}

/**
 * A running copy of `context` that may be extended. All that one `Effect.provide` or runtime runs shares it; provide
 * the Layer again, or use `isolated`, for a fresh one.
 */
export function theoryLayer<T extends Thry>(
  context: HOLContext<T>,
): Layer.Layer<HOLContext | Theory | Proof | LibrariesOf<T>> {
  return layerFrom(context, true)
}

/** As `theoryLayer`, for proof computations only. */
export function proofLayer<T extends Thry>(context: HOLContext<T>): Layer.Layer<HOLContext | Proof | LibrariesOf<T>> {
  return layerFrom(context, false)
}

/** `theoryLayer(ctxtBase)`. Effect builds a Layer once for each application, so Layers built on this one share a context. */
export const HOLLive: Layer.Layer<HOLContext | Theory | Proof | BaseCtxt> = theoryLayer(ctxtBase)

/** Closes a theory that Layers have set up: the same context, with `Theory` taken away. */
export function proofOnly<Provided, E, R>(
  layer: Layer.Layer<Provided | HOLContext, E, R>,
): Layer.Layer<Exclude<Provided, Theory> | HOLContext | Proof, E, R> {
  return Layer.flatMap(layer, (services) => {
    const closed = withView((view) => Effect.succeed(servicesOf({ ...view, mayExtend: false })))
    const others = Context.omit(Theory)(services as Context.Context<Theory>)
    return Layer.effectContext(Effect.map(Effect.provide(closed, services), (own) => Context.merge(others, own)))
  }) as never
}
