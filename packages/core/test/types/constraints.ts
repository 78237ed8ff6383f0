// Compiled, never run. An expected error that goes away is itself an error, so each line guards its constraint.
import {
  asProof,
  BaseCtxt,
  type BaseThry,
  catchHOL,
  ctxtBase,
  Exception,
  ExceptionFamily,
  type ExtThry,
  evalHOLCtxt,
  execHOLCtxt,
  extendTheory,
  type HOL,
  type HOLContext,
  type HOLError,
  type HOLException,
  HOLLive,
  type LimitExceeded,
  mplus,
  Note,
  needsLibrary,
  proofLayer,
  proofOnly,
  runHOLCtxt,
  type Theory,
  theoryLayer,
  whenLoaded,
} from "@effect-hol/core"
import * as Effect from "effect/Effect"
import { getExt, modifyExt, newExtension, putExt } from "../../../ext/dist/index.js"
import { FlagDebug, getBenignFlag, setBenignFlag } from "../../../flags/dist/index.js"

type Same<A, B> = [A, B] extends [B, A] ? true : false
declare function failsWith<Expected>(): <A, E, R>(job: Effect.Effect<A, E, R>) => Same<E, Expected>
declare function holds(claim: true): void
declare function proof(job: HOL<unknown>): void
declare function theory(job: HOL<unknown, Theory>): void
declare function runnable(job: Effect.Effect<unknown, unknown>): void

declare const sameAsStated: Same<HOL<1>, Effect.Effect<1, HOLError, HOLContext>>
holds(sameAsStated)

// Theory and Proof
const Count = newExtension("Count", 0)
const write = putExt(Count, 1)
theory(write)
proof(Effect.all([getExt(Count), setBenignFlag(FlagDebug)]))
asProof(getExt(Count))
runnable(Effect.provide(write, HOLLive))
// @ts-expect-error
proof(write)
// @ts-expect-error
proof(modifyExt(Count, (count) => count + 1))
// @ts-expect-error
asProof(write)
// @ts-expect-error
runnable(Effect.provide(write, proofLayer(ctxtBase)))
// @ts-expect-error
runnable(Effect.provide(write, proofOnly(HOLLive)))
// @ts-expect-error: a value of another type
putExt(Count, "one")
// @ts-expect-error: no running context
runnable(getExt(Count))

// Libraries
declare const withBool: HOLContext<ExtThry<"Bool", ExtThry<"Equal", BaseThry>>>
declare const withOther: HOLContext<ExtThry<"Other", BaseThry>>
declare const unknownChain: HOLContext
const EqualCtxt = needsLibrary("Equal")
runnable(evalHOLCtxt(BaseCtxt, ctxtBase))
runnable(evalHOLCtxt(EqualCtxt, withBool))
runnable(EqualCtxt.pipe(runHOLCtxt(withBool)))
runnable(Effect.provide(EqualCtxt, theoryLayer(withBool)))
runnable(evalHOLCtxt(whenLoaded("Equal", EqualCtxt), unknownChain))
runnable(Effect.flatMap(extendTheory("Equal", write, ctxtBase), (context) => evalHOLCtxt(EqualCtxt, context)))
// @ts-expect-error
evalHOLCtxt(EqualCtxt, ctxtBase)
// @ts-expect-error
runHOLCtxt(EqualCtxt, withOther)
// @ts-expect-error
execHOLCtxt(EqualCtxt, unknownChain)
// @ts-expect-error
EqualCtxt.pipe(evalHOLCtxt(withOther))
// @ts-expect-error
extendTheory("Bool", EqualCtxt, ctxtBase)
// @ts-expect-error
runnable(Effect.provide(EqualCtxt, theoryLayer(withOther)))

// Errors
abstract class Compiler extends ExceptionFamily("Compiler") {}
abstract class Frontend extends ExceptionFamily("Frontend", Compiler) {}
class Parentheses extends Exception("Parentheses", Frontend) {}
class Linking extends Exception("Linking", Compiler) {}
class Disk extends Exception("Disk") {}
declare const job: Effect.Effect<void, Parentheses | Linking | Disk>
const ignore = (): Effect.Effect<void> => Effect.void
holds(failsWith<Linking | Disk>()(catchHOL(job, Parentheses, ignore)))
holds(failsWith<Linking | Disk>()(catchHOL(job, Frontend, ignore)))
holds(failsWith<Disk>()(job.pipe(catchHOL(Compiler, ignore))))
holds(failsWith<never>()(mplus(job, Effect.void)))
holds(failsWith<HOLException>()(Note(job, "")))
holds(failsWith<LimitExceeded>()(mplus(job as HOL<void>, Effect.void)))
holds(failsWith<never>()(Effect.all([getExt(Count), getBenignFlag(FlagDebug)])))
catchHOL(job, Disk, (error) => Effect.succeed<"Disk">(error._tag))
// @ts-expect-error: only what was caught goes away
holds(failsWith<Disk>()(catchHOL(job, Frontend, ignore)))
// @ts-expect-error: the handler gets any member of the family
catchHOL(job, Compiler, (error: Parentheses) => Effect.succeed(error))
