import { attempt, type HOL, type HOLContext, tickTermCounter, tickTypeCounter } from "@effect-hol/core"
import { tickTermCounterNow } from "@effect-hol/core/internal"
import { mkVar, mkVarType, type Type, type TypeVar, type Var } from "@effect-hol/kernel"
import * as Effect from "effect/Effect"

/** A variable named `_1`, `_2` and so on, from the term counter. */
export function freshVar(type: Type): HOL<Var> {
  return Effect.flatMap(tickTermCounter, (count) => attempt(() => mkVar(`_${count}`, type)))
}

/** A type variable named `?1`, `?2` and so on, from the type counter. */
export const freshTypeVar: Effect.Effect<TypeVar, never, HOLContext> = Effect.map(tickTypeCounter, (count) =>
  mkVarType(`?${count}`),
)

let madeOutsideAnyContext = 0

/** `freshVar` for rules and conversions. Outside a `HOL` computation the names are `__1`, `__2` and so on. */
export function genvar(type: Type): Var {
  return mkVar(`_${tickTermCounterNow() ?? `_${++madeOutsideAnyContext}`}`, type)
}
