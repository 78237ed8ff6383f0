// Between an extension's value and its data. A schema library is imported only once one of its schemas is used.
import { attempt, type HOLError } from "@effect-hol/core"
import { toHOLError } from "@effect-hol/core/internal"
import * as Effect from "effect/Effect"
import { MissingSchema, SchemaMismatch } from "../errors.js"
import type { AnyExtension } from "../extension.js"

type Direction = "encodeUnknown" | "decodeUnknown"

type Parser = Record<Direction, (schema: never) => (value: unknown) => Effect.Effect<unknown, never>> & {
  readonly parseError: (issue: never) => Error
}

function parserFor(schema: object): Promise<unknown> {
  return Symbol.for("effect/Schema") in schema ? import("effect/ParseResult") : import("@effect/schema/ParseResult")
}

/** Fails with `MissingSchema` or `SchemaMismatch`. */
export function convert(
  extension: AnyExtension,
  direction: Direction,
  value: unknown,
): Effect.Effect<unknown, HOLError> {
  const { name, options } = extension
  const { schema } = options
  if (schema === undefined) return Effect.fail(new MissingSchema(name))
  if (!("ast" in schema)) {
    const fits = attempt(() => schema.fits(value))
    return Effect.flatMap(fits, (yes) => (yes ? Effect.succeed(value) : Effect.fail(new SchemaMismatch(name))))
  }
  return Effect.promise(() => parserFor(schema) as Promise<Parser>).pipe(
    Effect.flatMap((parser) =>
      Effect.mapError(
        parser[direction](schema as never)(value),
        (issue) => new SchemaMismatch(name, parser.parseError(issue)),
      ),
    ),
    Effect.catchAllDefect((thrown) => Effect.fail(toHOLError(thrown))),
  )
}
