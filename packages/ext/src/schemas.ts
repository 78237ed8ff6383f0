/**
 * Schemas for the prover's values. Each works inside schemas of both `@effect/schema` and `effect/Schema`. The values
 * go into the shared tables of a saved context. This module stands apart because a schema library is slow to import.
 *
 * @module
 */
import * as Schema from "@effect/schema/Schema"
import * as Kernel from "@effect-hol/kernel"
import type * as EffectSchema from "effect/Schema"
import { LazyTheorem } from "./lazy-theorem.js"

export type ValueSchema<A> = Schema.Schema<A> & EffectSchema.Schema<A>

// The two libraries read each other's syntax trees, and differ in their symbols.
function valueSchema<A>(identifier: string, is: (value: unknown) => value is A): ValueSchema<A> {
  const schema = Schema.declare(is, { identifier, [Symbol.for("effect/annotation/Identifier")]: identifier })
  return Object.assign(schema, { [Symbol.for("effect/Schema")]: schema[Schema.TypeId] }) as unknown as ValueSchema<A>
}

export const TypeSchema: ValueSchema<Kernel.Type> = valueSchema("Type", Kernel.isType)
export const TypeOperatorSchema: ValueSchema<Kernel.TypeOperator> = valueSchema("TypeOperator", Kernel.isTypeOperator)
export const ConstantSchema: ValueSchema<Kernel.Constant> = valueSchema("Constant", Kernel.isConstant)
export const TermSchema: ValueSchema<Kernel.Term> = valueSchema("Term", Kernel.isTerm)

/** Its proof is replayed when the context is restored. */
export const TheoremSchema: ValueSchema<Kernel.Theorem> = valueSchema("Theorem", Kernel.isTheorem)

/** Its proof is replayed when it is first forced. */
export const LazyTheoremSchema: ValueSchema<LazyTheorem> = valueSchema(
  "LazyTheorem",
  (value) => value instanceof LazyTheorem,
)
