// What the context's operations cost, against the least that state in a service can cost.
import { ctxtBase, evalHOLCtxt, execHOLCtxt, type HOL, type Theory, tickTermCounter } from "@effect-hol/core"
import { getExt, getExtCtxt, modifyExt, newExtension, putExt } from "@effect-hol/ext"
import { getBenignFlag, newFlag, setBenignFlag } from "@effect-hol/flags"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import type { Setup } from "../benchmark.js"
import { timeJobs } from "../measure.js"
import { figure, ratio } from "../report.js"

const OPERATIONS = 300_000

class Counter extends Context.Tag("Counter")<Counter, Ref.Ref<number>>() {}

/** Each operation is built anew, as it is in a program. */
function repeated<E, R>(operation: () => Effect.Effect<unknown, E, R>): Effect.Effect<void, E, R> {
  return Effect.gen(function* () {
    for (let count = 0; count < OPERATIONS; count++) yield* operation()
  })
}

function bare(): Promise<void> {
  const loop = repeated(() => Effect.flatMap(Counter, (ref) => Ref.modify(ref, (count) => [count, count + 1])))
  return Effect.runPromise(Effect.provideServiceEffect(loop, Counter, Ref.make(0)))
}

async function compare(setup: Setup, extensionCount: number): Promise<void> {
  const extensions = Array.from({ length: extensionCount }, (_, index) => newExtension(`extension ${index}`, 0))
  const flag = newFlag("flag", false)
  const filled = Effect.forEach(extensions, (extension) => putExt(extension, 1))
  const context = await Effect.runPromise(execHOLCtxt(Effect.zipRight(filled, setBenignFlag(flag)), ctxtBase))
  const extension = extensions.at(-1)!
  const increment = (): HOL<void, Theory> => modifyExt(extension, (count) => count + 1)
  const job = (operation: () => HOL<unknown, Theory>) => (): Promise<void> =>
    Effect.runPromise(evalHOLCtxt(repeated(operation), context))

  const counted = getExtCtxt(extension, await Effect.runPromise(execHOLCtxt(repeated(increment), context)))
  if (counted !== OPERATIONS + 1) throw new Error(`modifyExt counted to ${counted}, not ${OPERATIONS + 1}`)

  const { baseline, ...seconds } = await timeJobs(setup, {
    baseline: bare,
    getBenignFlag: job(() => getBenignFlag(flag)),
    setBenignFlag: job(() => setBenignFlag(flag)),
    getExt: job(() => getExt(extension)),
    putExt: job(() => putExt(extension, 2)),
    modifyExt: job(increment),
    tickTermCounter: job(() => tickTermCounter),
  })
  figure("a bare Ref.modify through a service", (baseline / OPERATIONS) * 1e9, "ns")
  for (const [name, time] of Object.entries(seconds)) {
    ratio(`${name} against it, with ${extensionCount} extensions`, time / baseline, { atMost: 2 })
  }
}

export async function run(setup: Setup): Promise<void> {
  await compare(setup, 10)
  await compare(setup, 10_000)
}
