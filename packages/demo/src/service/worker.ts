// The server's end of one worker. It is a process and no thread, so that even a fatal error of V8 ends only it.
import { type ChildProcess, fork } from "node:child_process"
import * as Deferred from "effect/Deferred"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Queue from "effect/Queue"
import type * as Scope from "effect/Scope"
import { type FromWorker, Refusal, type Submission, type ToWorker, type Verdict } from "./protocol.js"
import { Settings } from "./settings.js"

export interface WorkerStatus {
  readonly pid: number
  readonly checked: number
  readonly liveMebibytes: number
}

export interface Worker {
  readonly status: () => WorkerStatus
  /** Stops the script early if `abandoned` ends. After a failure, the worker is of no more use. */
  readonly check: (submission: Submission, abandoned: Effect.Effect<void>) => Effect.Effect<Verdict, Refusal>
  /** Whether it holds so much memory that it should take no more scripts. */
  readonly isWorn: () => boolean
  /** Waits until the process ends. */
  readonly crash: Effect.Effect<never, Refusal>
}

const START_SECONDS = 60

function start(mebibytes: number, ended: Deferred.Deferred<string>): ChildProcess {
  const end = (how: string): void => Deferred.unsafeDone(ended, Exit.succeed(how))
  return fork(new URL("./worker-main.js", import.meta.url), [String(mebibytes)], {
    // V8's own limit stands behind the worker's guard.
    execArgv: ["--expose-gc", `--max-old-space-size=${2 * mebibytes}`],
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  })
    .on("exit", (code, signal) => end(signal ?? `status ${code}`))
    .on("error", (error) => end(error.message))
}

/** A worker that has opened the library. It is killed when the scope closes. Fails if it does not start. */
export const spawnWorker: Effect.Effect<Worker, Refusal, Settings | Scope.Scope> = Effect.gen(function* () {
  const { graceSeconds, mebibytes } = yield* Settings
  const ended = yield* Deferred.make<string>()
  const inbox = yield* Queue.unbounded<FromWorker>()
  const child = yield* Effect.acquireRelease(
    Effect.sync(() => start(mebibytes, ended).on("message", (message: FromWorker) => inbox.unsafeOffer(message))),
    (running) => Effect.suspend(() => (running.kill("SIGKILL") ? ended : Effect.void)),
  )
  // A message that cannot be sent shows as the end of the process.
  const send = (message: ToWorker): Effect.Effect<void> => Effect.sync(() => void child.send(message, () => {}))
  const crash = Effect.flatMap(ended, (how) => new Refusal({ kind: "crashed", message: `the worker ended (${how})` }))
  const receive = (deadline: Effect.Effect<unknown>, message: string): Effect.Effect<FromWorker, Refusal> =>
    inbox.take.pipe(
      Effect.raceFirst(crash),
      Effect.raceFirst(Effect.zipRight(deadline, new Refusal({ kind: "killed", message }))),
    )

  let last = yield* receive(Effect.sleep(Duration.seconds(START_SECONDS)), "the worker did not start in time")
  let checked = 0
  return {
    status: () => ({ pid: child.pid!, checked, liveMebibytes: Number(last.liveMebibytes.toFixed(2)) }),
    check: ({ script, seconds }, abandoned) =>
      Effect.gen(function* () {
        yield* send({ script, seconds })
        const cancelled = Effect.zipRight(abandoned, send("cancel"))
        const deadline = Effect.race(Effect.sleep(Duration.seconds(seconds)), cancelled).pipe(
          Effect.zipRight(Effect.sleep(Duration.seconds(graceSeconds))),
        )
        last = yield* receive(deadline, `the worker did not stop within the limit of ${seconds} s, and was killed`)
        checked++
        return last.verdict!
      }),
    isWorn: () => last.isWorn,
    crash,
  }
})
