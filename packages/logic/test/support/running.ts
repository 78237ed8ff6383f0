import { evalHOLCtxt } from "@effect-hol/core"
import { Classical } from "@effect-hol/logic"
import * as Effect from "effect/Effect"

const context = await Effect.runPromise(Classical.context)

/** A test's body, run in a fresh copy of the classical context. */
export const classically = (body) => () => evalHOLCtxt(Effect.gen(body), context)
