// Flags, an extension, rollback, a library checkpoint and a kernel proof, beside an application's own service.
import { SYM } from "@effect-hol/basics"
import {
  attempt,
  catchHOL,
  currentThry,
  type HOLError,
  libraryNames,
  putStrLnHOL,
  RuleError,
  tickTermCounter,
} from "@effect-hol/core"
import { getExt, modifyExt, newExtension } from "@effect-hol/ext"
import { getBenignFlag, newFlag, withFlag } from "@effect-hol/flags"
import { ASSUME, boolType, EQ_MP, mkAbs, mkEq, mkVar, REFL, type Theorem, TRANS } from "@effect-hol/kernel"
import { defineAs, defineLibrary } from "@effect-hol/theory"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

const FlagVerbose = newFlag("FlagVerbose", true)
const Journal = newExtension<readonly string[]>("Journal", [])

const p = mkVar("p", boolType)

// Defines T as (λp. p) = (λp. p), and proves it from the kernel's rules.
const Truth = defineLibrary("Truth", [], function* () {
  const identity = mkAbs(p, p)
  const T_DEF = yield* defineAs("T", mkEq(identity, identity))
  return { T_DEF, TRUTH: EQ_MP(SYM(T_DEF), REFL(identity)) }
})

// An ordinary Effect service, which knows nothing of contexts.
class Reporter extends Effect.Service<Reporter>()("Reporter", {
  succeed: { describe: (theorem: Theorem): string => `${theorem}, from ${theorem.axioms.length} axioms` },
}) {}

const showFlags = Effect.gen(function* () {
  const inside = yield* withFlag(getBenignFlag(FlagVerbose), FlagVerbose, true)
  yield* putStrLnHOL(`flag: ${yield* getBenignFlag(FlagVerbose)} from its Layer, ${inside} inside withFlag`)
})

const showRollback = Effect.gen(function* () {
  yield* modifyExt(Journal, (lines) => [...lines, "kept"])
  const doomed = Effect.gen(function* () {
    yield* modifyExt(Journal, (lines) => [...lines, "undone"])
    yield* tickTermCounter
    yield* putStrLnHOL(`extension: ${(yield* getExt(Journal)).join(", ")}`)
    yield* attempt(() => TRANS(ASSUME(p), REFL(p)))
  })
  yield* catchHOL(doomed, RuleError, ({ cause }) => putStrLnHOL(`refused: ${cause.rule}, as ${cause.reason}`))
  yield* putStrLnHOL(`after rollback: ${(yield* getExt(Journal)).join(", ")}; next tick ${yield* tickTermCounter}`)
})

// This compiles only where a Layer or a context has loaded Truth.
const showProof = Effect.gen(function* () {
  const { TRUTH } = yield* Truth
  const { describe } = yield* Reporter
  yield* putStrLnHOL(`checkpoints: ${libraryNames(yield* currentThry).join(", ")}`)
  yield* putStrLnHOL(`proved: ${describe(TRUTH)}`)
})

const Application = Layer.merge(Reporter.Default, Layer.provideMerge(FlagVerbose.layer(false), Truth.theoryLayer))

export const monad: Effect.Effect<void, HOLError> = Effect.all([showFlags, showRollback, showProof], {
  discard: true,
}).pipe(Effect.provide(Application))
