// Compiled, never run.
import { type BaseThry, ctxtBase, type ExtThry, evalHOLCtxt } from "@effect-hol/core"
import { mergeFields, mergeLists, mergeMaps, newExtension } from "@effect-hol/ext"
import { TermSchema } from "@effect-hol/ext/schemas"
import { boolType, mkVar, type Term, type Theorem } from "@effect-hol/kernel"
import { defineAs, defineLibrary, storedLibrary } from "@effect-hol/theory"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schema from "effect/Schema"

const p = mkVar("p", boolType)
const Root = defineLibrary("Root", [], function* () {
  return { DEF: yield* defineAs("c", p) }
})
const Left = defineLibrary("Left", [Root], function* () {
  return yield* Root
})
const Right = defineLibrary("Right", [Root], function* () {
  return { size: 1, root: yield* Root }
})
const Top = defineLibrary("Top", [Left, Right], function* () {
  return [yield* Root, yield* Left, yield* Right]
})

// @ts-expect-error Right is not among its needs
defineLibrary("Greedy", [Left], function* () {
  return yield* Right
})

Top.checkpoint satisfies ExtThry<"Top", ExtThry<"Right", ExtThry<"Left", ExtThry<"Root", BaseThry>>>>

const useBoth = Effect.map(Effect.all([Left, Right]), ([{ DEF }, { size }]): [Theorem, number] => [DEF, size])
Effect.runPromise(Effect.provide(useBoth, Top.layer))
Effect.runPromise(Effect.provide(useBoth, Layer.merge(Left.layer, Right.layer)))
Effect.runPromise(Effect.flatMap(Top.context, (context) => evalHOLCtxt(useBoth, context)))
Effect.runPromise(Effect.provide(defineAs("d", p), Top.theoryLayer))
// @ts-expect-error Right is missing
Effect.runPromise(Effect.provide(useBoth, Left.layer))
// @ts-expect-error no library is loaded
evalHOLCtxt(useBoth, ctxtBase)
// @ts-expect-error this Layer is for proofs
Effect.runPromise(Effect.provide(defineAs("d", p), Top.layer))
// @ts-expect-error there is no such export
Effect.map(Root, ({ OTHER }) => OTHER)

const fetch = async () => ({ default: "" })
const StoredRoot = storedLibrary<typeof Root>("Root", [], fetch)
Effect.runPromise(Effect.provide(Root, StoredRoot.layer)) satisfies Promise<{ DEF: Theorem }>
// @ts-expect-error the name is the source's
storedLibrary<typeof Root>("Other", [], fetch)
// @ts-expect-error Left is missing
Effect.runPromise(Effect.provide(Left, StoredRoot.layer))

interface Tables {
  readonly terms: readonly Term[]
  readonly sizes: ReadonlyMap<string, number>
}
newExtension<Tables>(
  "tables",
  { terms: [], sizes: new Map() },
  {
    schema: Schema.Struct({
      terms: Schema.Array(TermSchema),
      sizes: Schema.ReadonlyMap({ key: Schema.String, value: Schema.Number }),
    }),
    merge: mergeFields({ terms: mergeLists(), sizes: mergeMaps((current, _, after) => Math.max(current, after)) }),
  },
)
// @ts-expect-error the schema is of another type
newExtension<number>("count", 0, { schema: Schema.String })
