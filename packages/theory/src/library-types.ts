import type {
  BaseCtxt,
  BaseThry,
  ExtThry,
  HOL,
  HOLContext,
  HOLError,
  LibrariesOf,
  LibraryNotLoaded,
  Loaded,
  Proof,
  Theory,
  Thry,
} from "@effect-hol/core"
import type * as Effect from "effect/Effect"
import type * as Layer from "effect/Layer"

/**
 * A library is its own constraint: running it gives its exports, and asks for `Loaded<Name>` but not for `Theory`.
 * `Chain` is the checkpoints of a context that has loaded just this library and what it needs.
 */
export interface Library<Name extends string, Exports, Chain extends Thry>
  extends Effect.Effect<Exports, LibraryNotLoaded, HOLContext | Loaded<Name>> {
  readonly name: Name
  readonly needs: readonly AnyLibrary[]
  readonly checkpoint: Chain
  /** Loads the library, and what it needs, into the running context. All or nothing; once loaded, it does nothing. */
  readonly load: HOL<Exports, Theory>
  /** `ctxtBase` with the library loaded. */
  readonly context: Effect.Effect<HOLContext<Chain>, HOLError>
  /** A running context with the library loaded, for proofs. Merged Layers of several libraries share one context. */
  readonly layer: Layer.Layer<HOLContext | Proof | LibrariesOf<Chain>, HOLError>
  /** As `layer`, and the context may be extended. */
  readonly theoryLayer: Layer.Layer<HOLContext | Theory | Proof | LibrariesOf<Chain>, HOLError>
}

/** What one library needs to know of another. */
export interface AnyLibrary {
  readonly name: string
  readonly needs: readonly AnyLibrary[]
  readonly checkpoint: Thry
  readonly load: HOL<unknown, Theory>
}

/** The libraries of `Chain` that `Onto` lacks, loaded after it. */
type Merge<Onto extends Thry, Chain extends Thry> = Thry extends Chain
  ? Onto
  : Chain extends ExtThry<infer Name, infer Parent>
    ? Loaded<Name> extends LibrariesOf<Onto>
      ? Merge<Onto, Parent>
      : ExtThry<Name, Merge<Onto, Parent>>
    : Onto

/** The checkpoints after loading these libraries in order. */
export type ChainOf<Needs extends readonly AnyLibrary[], Onto extends Thry = BaseThry> = Needs extends readonly [
  infer First extends AnyLibrary,
  ...infer Rest extends readonly AnyLibrary[],
]
  ? ChainOf<Rest, Onto extends BaseThry ? First["checkpoint"] : Merge<Onto, First["checkpoint"]>>
  : Onto

/** What a library's definitions may ask for. */
export type Available<Needs extends readonly AnyLibrary[]> =
  HOLContext | Theory | Proof | BaseCtxt | LibrariesOf<Needs[number]["checkpoint"]>

export type ExportsOf<Of> = Of extends { readonly load: Effect.Effect<infer Exports, unknown, unknown> }
  ? Exports
  : never
