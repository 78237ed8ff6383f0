import {
  BaseThry,
  checkpoint,
  ctxtBase,
  ExtThry,
  execHOLCtxt,
  failOnThrow,
  type HOL,
  type HOLError,
  HOLLive,
  holdsLibrary,
  LibraryNotLoaded,
  libraryNames,
  proofOnly,
  type Theory,
  type Thry,
  transaction,
  withRecording,
} from "@effect-hol/core"
import { type ExtClass, getExt, LazyTheorem, modifyExt, newExtension } from "@effect-hol/ext"
import { isTheorem } from "@effect-hol/kernel"
import * as Effect from "effect/Effect"
import * as Effectable from "effect/Effectable"
import * as HashMap from "effect/HashMap"
import * as Layer from "effect/Layer"
import type { YieldWrap } from "effect/Utils"
import { NameClash } from "./errors.js"
import type { AnyLibrary, Available, ChainOf, Library } from "./library-types.js"
import { NamedTheorems } from "./named-theorems.js"
import { lookUp } from "./signature.js"

interface LoadedLibrary {
  readonly exports: unknown
  /** Undefined in a restored context, where a library is known by its name alone. */
  readonly source: AnyLibrary | undefined
}

type LoadedLibraries = HashMap.HashMap<string, LoadedLibrary>

export const Libraries: ExtClass<LoadedLibraries> = newExtension<LoadedLibraries>(
  "effect-hol/libraries",
  HashMap.empty(),
)

/** Exported theorems get their keys as names, where those are free: two libraries may both have a `lemma`. */
function nameExports(exports: unknown): HOL<void, Theory> {
  const entries =
    typeof exports === "object" && exports !== null && !Array.isArray(exports) ? Object.entries(exports) : []
  return modifyExt(NamedTheorems, (table) =>
    entries.reduce(
      (named, [name, value]) =>
        isTheorem(value) && !HashMap.has(named, name) ? HashMap.set(named, name, LazyTheorem.of(value)) : named,
      table,
    ),
  )
}

// Layers of an application are built side by side on one context. They take turns, so a shared library loads once.
class LoadingTurn extends Effect.Service<LoadingTurn>()("@effect-hol/theory/LoadingTurn", {
  effect: Effect.map(Effect.makeSemaphore(1), (semaphore) => ({ take: semaphore.withPermits(1) })),
}) {}

class LibraryImpl extends Effectable.Class<unknown, LibraryNotLoaded, never> implements AnyLibrary {
  readonly checkpoint: Thry
  readonly load: HOL<unknown, Theory>
  readonly context: unknown
  readonly layer: unknown
  readonly theoryLayer: unknown

  constructor(
    readonly name: string,
    readonly needs: readonly AnyLibrary[],
    private readonly definitions: HOL<unknown, Theory>,
  ) {
    super()
    const loadOrder = [...needs.flatMap((need) => libraryNames(need.checkpoint)), name]
    this.checkpoint = loadOrder.reduce<Thry>(
      (thry, each) => (holdsLibrary(thry, each) ? thry : ExtThry(each, thry)),
      BaseThry,
    )
    this.load = Effect.flatMap(getExt(Libraries), (libraries) => {
      const loaded = lookUp(libraries, name)
      if (loaded === undefined) return transaction(this.#define())
      return this.#is(loaded) ? Effect.succeed(loaded.exports) : Effect.fail(this.#clash())
    })
    this.context = execHOLCtxt(this.load, ctxtBase)
    const loading = Layer.effectDiscard(Effect.flatMap(LoadingTurn, ({ take }) => take(this.load)))
    const theoryLayer = loading.pipe(Layer.provide(LoadingTurn.Default), Layer.provideMerge(HOLLive))
    this.theoryLayer = theoryLayer
    this.layer = proofOnly(theoryLayer)
  }

  override commit(): Effect.Effect<unknown, LibraryNotLoaded> {
    return Effect.flatMap(getExt(Libraries), (libraries) => {
      const loaded = lookUp(libraries, this.name)
      return loaded && this.#is(loaded) ? Effect.succeed(loaded.exports) : Effect.fail(new LibraryNotLoaded(this.name))
    }) as Effect.Effect<unknown, LibraryNotLoaded>
  }

  #is({ source }: LoadedLibrary): boolean {
    return source === undefined || source === this
  }

  #clash(): NameClash {
    return new NameClash("library", this.name, "the library that is loaded", "another with the same name")
  }

  #define(): HOL<unknown, Theory> {
    return Effect.gen(this, function* () {
      for (const need of this.needs) yield* need.load
      // A library is there to be built on, saved and exported, and its size is bounded.
      const exports = yield* withRecording(failOnThrow(this.definitions))
      yield* nameExports(exports)
      yield* modifyExt(Libraries, (libraries) => {
        const loaded = lookUp(libraries, this.name)
        if (loaded !== undefined && !this.#is(loaded)) throw this.#clash()
        return HashMap.set(libraries, this.name, loaded ?? { exports, source: this })
      })
      yield* checkpoint(this.name)
      return exports
    })
  }
}

/**
 * Defines a library from the libraries that it needs and a generator, as for `Effect.gen`, that makes its definitions
 * and returns its exports. Nothing runs until it is loaded. Its proofs are recorded, so that it can be saved.
 */
export function defineLibrary<const Name extends string, const Needs extends readonly AnyLibrary[], Exports>(
  name: Name,
  needs: Needs,
  definitions: () => Generator<YieldWrap<Effect.Effect<unknown, HOLError, Available<Needs>>>, Exports, never>,
): Library<Name, Exports, ExtThry<Name, ChainOf<Needs>>> {
  return new LibraryImpl(name, needs, Effect.gen(definitions) as HOL<unknown, Theory>) as never
}
