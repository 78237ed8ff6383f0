import * as Schema from "@effect/schema/Schema"
import { expect, it } from "@effect/vitest"
import { getExtCtxt, newExtension, restoreContext, saveContext } from "@effect-hol/ext"
import { ConstantSchema, TypeOperatorSchema } from "@effect-hol/ext/schemas"
import * as Effect from "effect/Effect"
import { contextWith, p, sampleTheorems } from "./support.js"

const Symbols = newExtension("test/symbols", undefined, {
  schema: Schema.Struct({ constant: ConstantSchema, operator: TypeOperatorSchema }),
})

it.effect("a defined constant and type operator are restored as themselves", () =>
  Effect.gen(function* () {
    const [, , absRep] = sampleTheorems()
    const symbols = { constant: absRep.lhs.rator.constant, operator: absRep.lhs.type.operator }
    const bytes = yield* saveContext(yield* contextWith(symbols, Symbols))
    const { constant, operator } = getExtCtxt(Symbols, yield* restoreContext(bytes, { extensions: [Symbols] }))
    expect([constant.name, operator.name]).toEqual(["box", "box"])
    expect(constant).toBe(symbols.constant)
    expect(operator).toBe(symbols.operator)
  }),
)

it.effect("a term or a type does not pass for a symbol", () =>
  Effect.gen(function* () {
    const context = yield* contextWith({ constant: p, operator: p.type }, Symbols)
    expect((yield* Effect.flip(saveContext(context)))._tag).toBe("SchemaMismatch")
  }),
)
