import { inspect } from "node:util"
import { describe, expect, it } from "@effect/vitest"
import {
  attempt,
  catchHOL,
  ctxtBase,
  Exception,
  ExceptionFamily,
  empty,
  evalHOLCtxt,
  fail,
  failOnThrow,
  HOLError,
  HOLException,
  LimitExceeded,
  liftEither,
  liftMaybe,
  mplus,
  mzero,
  Note,
  newHOLRef,
  orElse,
  RuleError,
  readHOLRef,
  throwHOL,
  tickTermCounter,
  tickTypeCounter,
  writeHOLRef,
} from "@effect-hol/core"
import { KernelLimitError } from "@effect-hol/kernel"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Equal from "effect/Equal"
import * as Logger from "effect/Logger"
import * as Option from "effect/Option"
import { append, Flag, messageOf, misuseRule, onBase, setBenignFlag, summary, untouched } from "./support/monad.js"

const throwing = (value) => () => {
  throw value
}
const causeOf = (job) => Effect.flip(Effect.sandbox(job))
const tags = (errors) => Array.from(errors, (error) => error._tag ?? error)

it.effect.each([
  [fail("why"), "HOLException: why"],
  [mzero, "HOLException: mzero - HOL"],
  [empty, "HOLException: empty - HOL"],
  [liftMaybe("absent", Option.none()), "HOLException: absent"],
  [liftEither("text", Either.left("cause")), "HOLException: text - cause"],
  [liftEither("text", Either.left(new Error("cause"))), "HOLException: text - cause"],
  [liftEither("text", Either.left({ line: 3 })), 'HOLException: text - {"line":3}'],
  [Note(mzero, "noted"), "HOLException: noted"],
  [Effect.sync(misuseRule).pipe(Note("noted")), "HOLException: noted"],
  [mplus(mzero, empty), "HOLException: empty - HOL"],
  [attempt(throwing("text")), "UnexpectedThrow: text"],
  [attempt(throwing(new HOLException("own"))), "HOLException: own"],
  [attempt(throwing(new KernelLimitError("rule", "limit", []))), "LimitExceeded: rule: limit"],
  [
    attempt(function deeper() {
      return deeper() + 1
    }),
    "LimitExceeded: the input is nested too deeply",
  ],
])("fails with the stated message (%#)", ([job, message]) =>
  Effect.map(messageOf(evalHOLCtxt(job, ctxtBase)), (actual) => expect(actual).toBe(message)),
)

it.effect(
  "passes successes through",
  onBase(function* () {
    const one = Effect.succeed(1)
    const jobs = [liftMaybe("", Option.some(1)), liftEither("", Either.right(1)), Note(one, ""), mplus(one, mzero)]
    expect(yield* Effect.all([...jobs, mplus(mzero, one), attempt(() => 1)])).toEqual([1, 1, 1, 1, 1, 1])
  }),
)

it.effect(
  "catches MismatchedParentheses as itself and as each parent, and as nothing else",
  onBase(function* () {
    abstract class SomeCompilerException extends ExceptionFamily("SomeCompilerException") {}
    abstract class SomeFrontendException extends ExceptionFamily("SomeFrontendException", SomeCompilerException) {}
    class MismatchedParentheses extends Exception("MismatchedParentheses", SomeFrontendException) {}
    class IOException extends Exception("IOException") {}
    const job = throwHOL(new MismatchedParentheses())
    const caught = (error) => Effect.succeed(`Caught ${error.message}`)
    for (const errorClass of [MismatchedParentheses, SomeFrontendException, SomeCompilerException, HOLError]) {
      expect(yield* catchHOL(job, errorClass, caught)).toBe("Caught MismatchedParentheses")
    }
    expect(yield* Effect.flip(job.pipe(catchHOL(IOException, caught)))).toBeInstanceOf(MismatchedParentheses)
    expect(yield* Effect.catchTag(job, "MismatchedParentheses", caught)).toBe("Caught MismatchedParentheses")
  }),
)

describe.each([
  ["catchHOL", (job, handler) => catchHOL(job, HOLError, () => handler)],
  ["orElse", (job, handler) => job.pipe(orElse(() => handler))],
  ["mplus", mplus],
])("%s", (_, recover) => {
  it.effect(
    "rolls back flags, counters and extensions, but not references",
    onBase(function* () {
      const ref = yield* newHOLRef("old")
      yield* Effect.all([append("kept"), tickTermCounter])
      const work = Effect.all([
        setBenignFlag(Flag),
        append("lost"),
        tickTermCounter,
        tickTypeCounter,
        writeHOLRef(ref, "new"),
      ])
      for (const failure of [mzero, Effect.sync(misuseRule)]) {
        expect(yield* recover(Effect.zipRight(work, failure), summary)).toEqual({
          ...untouched,
          log: ["kept"],
          terms: 1,
        })
      }
      expect(yield* readHOLRef(ref)).toBe("new")
    }),
  )

  it.effect(
    "catches neither interruption nor a foreign defect",
    onBase(function* () {
      expect(Cause.isInterruptedOnly(yield* causeOf(recover(Effect.interrupt, Effect.void)))).toBe(true)
      for (const job of [Effect.die("bug"), Effect.ensuring(mzero, Effect.die("bug"))]) {
        expect(tags(Cause.defects(yield* causeOf(recover(job, Effect.void))))).toEqual(["bug"])
      }
    }),
  )

  it.effect(
    "catches the failure of one of several parallel jobs",
    onBase(function* () {
      const job = Effect.all([Effect.never, Effect.zipRight(Effect.yieldNow(), mzero)], { concurrency: 2 })
      expect(yield* recover(job, Effect.succeed("caught"))).toBe("caught")
    }),
  )
})

it.effect(
  "alternation and Note let LimitExceeded pass; catchHOL can ask for it",
  onBase(function* () {
    const limit = throwHOL(new LimitExceeded("spent"))
    for (const job of [mplus(limit, Effect.void), Note(limit, "noted")]) {
      expect(yield* messageOf(job)).toBe("LimitExceeded: spent")
    }
    expect(yield* catchHOL(limit, LimitExceeded, () => Effect.succeed(1))).toBe(1)
  }),
)

describe("what a rule throws", () => {
  const thrown = Effect.zipRight(Effect.yieldNow(), Effect.sync(misuseRule))

  it.effect.each([
    [thrown, ["RuleError"], []],
    [Effect.withSpan(thrown, "span"), ["RuleError"], []],
    [Effect.all([Effect.never, thrown], { concurrency: 2 }), ["RuleError"], []],
    [Effect.ensuring(mzero, thrown), ["HOLException", "RuleError"], []],
    [Effect.ensuring(thrown, Effect.die("bug")), ["RuleError"], ["bug"]],
  ])("leaves a runner as a typed failure, and nothing beside it is lost (%#)", ([job, failures, defects]) =>
    Effect.gen(function* () {
      for (const guarded of [evalHOLCtxt(job, ctxtBase), failOnThrow(job)]) {
        const cause = yield* causeOf(guarded)
        expect([tags(Cause.failures(cause)), tags(Cause.defects(cause))]).toEqual([failures, defects])
      }
    }),
  )

  it.effect(
    "is caught by class inside a span",
    onBase(function* () {
      const rule = yield* catchHOL(Effect.withSpan(thrown, "span"), RuleError, ({ cause }) =>
        Effect.succeed(cause.rule),
      )
      expect(rule).toBe("BETA")
    }),
  )
})

describe("an error", () => {
  it("makes its message once, when read, and captures no stack", () => {
    let made = 0
    const error = new HOLException(() => `made ${++made}`)
    expect([made, error.stack, error instanceof Error]).toEqual([0, undefined, true])
    expect([error.message, String(error), inspect(error)]).toEqual([
      "made 1",
      "HOLException: made 1",
      "HOLException: made 1",
    ])
    expect(JSON.parse(JSON.stringify(error))).toEqual({ _tag: "HOLException", message: "made 1" })
  })

  it("equals another only if their messages are the same", () => {
    const others = [new HOLException(() => "a"), new HOLException("b"), new LimitExceeded("a")]
    expect(others.map((other) => Equal.equals(new HOLException("a"), other))).toEqual([true, false, false])
  })

  it("reads well as a rejection, with its span", async () => {
    const job = evalHOLCtxt(
      Effect.withSpan(
        fail(() => "no proof"),
        "search",
      ),
      ctxtBase,
    )
    const rejection = await Effect.runPromise(job).catch((error) => error)
    expect(rejection.message).toBe("no proof")
    expect(inspect(rejection)).toMatch(/HOLException: no proof\n\s+at search/)
  })

  it.effect("reads well in logs, with its cause", () =>
    Effect.gen(function* () {
      const lines = []
      const logger = Logger.replace(
        Logger.defaultLogger,
        Logger.map(Logger.stringLogger, (line) => lines.push(line)),
      )
      const job = evalHOLCtxt(Note(Effect.withSpan(attempt(misuseRule), "step"), "no proof"), ctxtBase)
      yield* Effect.provide(Effect.catchAllCause(job, Effect.logError), logger)
      expect(lines.join()).toMatch(/HOLException: no proof.*RuleError: BETA: the term is not/s)
    }),
  )
})
