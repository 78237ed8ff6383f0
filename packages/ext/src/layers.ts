/**
 * Saved contexts that hold only what one library changed, and refer to others for the rest. `@effect-hol/theory` builds
 * stored libraries on these; applications use that package.
 *
 * @module
 */

import { attempt, type HOL, type HOLContext, type HOLError, type Theory } from "@effect-hol/core"
import { raiseCounters } from "@effect-hol/core/internal"
import * as Effect from "effect/Effect"
import { applyContents, type KnownState } from "./saved/apply.js"
import type { ByteSource } from "./saved/bytes.js"
import { contentsIn, contentsOf } from "./saved/contents.js"
import { Encoder } from "./saved/encoder.js"
import { KnownProofs } from "./saved/known-proofs.js"
import { Pool } from "./saved/pool.js"
import { Store } from "./saved/store.js"
import { writeFile } from "./saved/write.js"
import { seal } from "./sealed.js"

export { theoremAt } from "./lazy-theorem.js"
export { Sealed, seal } from "./sealed.js"

declare const LayerId: unique symbol

/** An open file, with the steps that have been replayed from it so far. */
export interface SavedLayer {
  readonly [LayerId]: true
}

/** The layers and all of their bases, bases first. */
function storesUnder(layers: readonly SavedLayer[]): Store[] {
  return [...new Set((layers as unknown as Store[]).flatMap((store) => [...store.bases, store]))]
}

/** Opens bytes, or their base64. Fails as `restoreContext` does, and with `MissingBase` unless `bases` has its bases. */
export function openLayer(
  bytes: Uint8Array | string | ByteSource,
  bases: readonly SavedLayer[],
): Effect.Effect<SavedLayer, HOLError> {
  return attempt(() => new Store(bytes, storesUnder(bases)) as unknown as SavedLayer)
}

/** The checkpoints of the context that the layer was made from. Throws `CorruptFile`. */
export function librariesIn(layer: SavedLayer): readonly string[] {
  return contentsIn(layer as unknown as Store).libraries
}

/** Makes the layer's changes to the running context, and gives its exports. Run it in a transaction: a merge may fail. */
export function applyLayer(layer: SavedLayer, known: KnownState): HOL<unknown, Theory> {
  const store = layer as unknown as Store
  return Effect.gen(function* () {
    const contents = yield* attempt(() => contentsIn(store))
    yield* applyContents(store, contents, known)
    yield* raiseCounters(contents)
    return yield* attempt(() => contents.exports?.read())
  })
}

/** Use one for all the layers of a build, so that each base is read once. */
export class LayerWriter {
  readonly #pool = new Pool()

  /** The change from `before` to `after`, less any term or step that a base holds. Fails as `saveContext` does. */
  write(layer: {
    readonly before: HOLContext
    readonly after: HOLContext
    readonly exports: unknown
    readonly bases: readonly SavedLayer[]
  }): Effect.Effect<Uint8Array, HOLError> {
    return Effect.flatMap(contentsOf(layer.after, layer.before), (contents) =>
      attempt(() => {
        const root = new Encoder(this.#pool, new KnownProofs()).encode({
          ...contents,
          exports: seal(layer.exports, "exports"),
        })
        return writeFile(this.#pool, root, storesUnder(layer.bases))
      }),
    )
  }
}
