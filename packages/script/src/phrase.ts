// Runs one phrase, apart from the files that it asks for.
import { attempt, evalHOLCtxt, get, type HOL, HOLOutput, pacer, spend, withBudget } from "@effect-hol/core"
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as HashMap from "effect/HashMap"
import type { ScriptError } from "./errors.js"
import { evaluate } from "./evaluation/driver.js"
import { currentRun, Run } from "./evaluation/run.js"
import { show, typeOf } from "./evaluation/show.js"
import { Opaque, type Value } from "./evaluation/values.js"
import type { Item } from "./language/ast.js"
import type { Phrase } from "./language/phrases.js"
import { resolve } from "./language/resolve.js"
import { LIMITS } from "./limits.js"
import { reported } from "./reporting.js"
import { globalIn, helpIn, searchIn } from "./scope.js"
import type { Parts } from "./state.js"

/** A name that a phrase has bound, with its value as text. That of an expression is `it`. */
export interface ShownValue {
  readonly name: string
  readonly type: string
  readonly text: string
}

export interface PhraseLimits {
  /** For each phrase. By default `LIMITS.seconds`. */
  readonly timeout?: Duration.DurationInput | undefined
  /**
   * Asked many times a second, even while a rule keeps the event loop waiting. A text stops the phrase with that
   * reason. A host that runs strangers' scripts watches its memory here.
   */
  readonly guard?: (() => string | undefined) | undefined
}

export interface Evaluated {
  readonly run: Run
  readonly values: readonly ShownValue[]
  readonly result: Parts | ScriptError
}

const STEPS_FOR_A_PHRASE = 256
const pause = pacer()

let bindingsMade = 0

function bindingsOf(item: Item, parts: Parts, run: Run): HOL<[string, Value][]> {
  if (item.kind === "constructors") return Effect.succeed(item.constructors.map((tag) => [tag.name, tag]))
  return attempt(() => resolve(item.value, (name, place) => globalIn(parts, name, place))).pipe(
    Effect.zipRight(Effect.suspend(() => evaluate(item.value, run))),
    Effect.map((value) =>
      item.kind === "expression" ? [["it", value]] : item.names.map((name, at) => [name, (value as Value[])[at]]),
    ),
  )
}

function shown([name, value]: [string, Value], room: number): ShownValue {
  const isGoals = value instanceof Opaque && value.typeName === "goalstack"
  return { name, type: typeOf(value), text: show(value, isGoals ? LIMITS.output : room) }
}

/** Whatever goes wrong is in the result. Values are shown only if `echo` is set. */
export function evaluatePhrase(
  before: Parts,
  phrase: Phrase,
  limits: PhraseLimits,
  echo: boolean,
): Effect.Effect<Evaluated> {
  return Effect.suspend(() => {
    let parts = before
    const values: ShownValue[] = []
    const run = new Run(
      before.store,
      before.goals,
      { help: (name) => helpIn(parts, name), search: (queries) => searchIn(parts, queries) },
      phrase.place,
    )
    const job = Effect.gen(function* () {
      // However short the phrases are, the event loop and the guard get their turns.
      yield* pause
      yield* attempt(() => spend(STEPS_FOR_A_PHRASE))
      for (const item of yield* attempt(phrase.parse)) {
        const bound = yield* bindingsOf(item, parts, run)
        if (echo && item.kind !== "constructors") {
          const room = Math.max(200, Math.floor(LIMITS.output / 10 / (values.length + bound.length)))
          yield* attempt(() => bound.forEach((each) => void values.push(shown(each, room))))
        }
        const bindings = bound.reduce(
          (all, [name, value]) => HashMap.set(all, name, { value, serial: bindingsMade++ }),
          parts.bindings,
        )
        parts = { ...parts, bindings, context: yield* get, store: run.store, goals: run.goals }
      }
      return parts
    })
    // A budget and no timer: interrupting deeply nested transactions takes time that is quadratic in their depth.
    const limited = withBudget(job, { time: limits.timeout ?? Duration.seconds(LIMITS.seconds), guard: limits.guard })
    const explained = Effect.catchAllCause(limited, (cause) =>
      Cause.isInterruptedOnly(cause)
        ? Effect.interrupt
        : Effect.sync(() => reported(Cause.squash(cause), phrase.place)),
    )
    return evalHOLCtxt(explained, before.context).pipe(
      Effect.catchAll((error) => Effect.succeed(reported(error, phrase.place))),
      Effect.locally(currentRun, run),
      Effect.provideService(HOLOutput, { write: (text) => Effect.sync(() => run.print(text)) }),
      Effect.map((result) => ({ run, values, result })),
    )
  })
}
