// The monad is three packages. Core cannot depend on the other two, so its tests reach them by path.
import { ctxtBase, evalHOLCtxt, get } from "@effect-hol/core"
import { BETA, boolType, mkVar } from "@effect-hol/kernel"
import * as Effect from "effect/Effect"
import { getExtCtxt, modifyExt, newExtension } from "../../../ext/dist/index.js"
import { getBenignFlagCtxt, newFlag } from "../../../flags/dist/index.js"

export { getExt, getExtCtxt, modifyExt, newExtension, putExt } from "../../../ext/dist/index.js"
export { getBenignFlag, setBenignFlag, unsetBenignFlag, withFlag } from "../../../flags/dist/index.js"

export const Flag = newFlag("Flag", false)
export const Log = newExtension("Log", [])
export const append = (item) => modifyExt(Log, (items) => [...items, item])

export const summaryOf = (context) => ({
  flag: getBenignFlagCtxt(Flag, context),
  log: getExtCtxt(Log, context),
  terms: context.termCounter,
  types: context.typeCounter,
})
export const summary = Effect.map(get, summaryOf)
export const untouched = { flag: false, log: [], terms: 0, types: 0 }

/** A generator as a test that runs on `ctxtBase`. */
export const onBase = (body) => () => evalHOLCtxt(Effect.gen(body), ctxtBase)

export const messageOf = (job) => Effect.map(Effect.flip(job), (error) => `${error._tag}: ${error.message}`)

/** Throws a `KernelError`. */
export const misuseRule = () => BETA(mkVar("p", boolType))
