// The pool. A fiber for each of its places starts a worker, gives it jobs until it fails, and starts another.
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import { Refusal, type Submission, type Verdict } from "./protocol.js"
import { Settings } from "./settings.js"
import { WaitingLine } from "./waiting-line.js"
import { spawnWorker, type Worker } from "./worker.js"

const unavailable = (message: string): Refusal => new Refusal({ kind: "unavailable", message })

/** Its Layer is ready once every worker is, and fails if one cannot start. */
export class Checker extends Effect.Service<Checker>()("Checker", {
  scoped: Effect.gen(function* () {
    const settings = yield* Settings
    const line = new WaitingLine(settings.workers + settings.queue)
    const workers = new Set<Worker>()
    const started = yield* Deferred.make<void, Refusal>()
    let replaced = 0

    const employ = (worker: Worker): Effect.Effect<void> =>
      Effect.gen(function* () {
        if (workers.add(worker).size === settings.workers) yield* Deferred.succeed(started, void 0)
        const reason = yield* Effect.raceFirst(worker.crash, line.ready).pipe(
          Effect.zipRight(line.serve((job) => worker.check(job, job.abandoned))),
          Effect.repeat({ until: worker.isWorn }),
          Effect.match({ onSuccess: () => "it holds too much memory", onFailure: ({ message }) => message }),
        )
        workers.delete(worker)
        replaced++
        yield* Effect.logWarning(`Replacing worker ${worker.status().pid}: ${reason}`)
      })

    const afterFailedStart = (failure: Refusal): Effect.Effect<void> =>
      Effect.gen(function* () {
        yield* Effect.logError(`A worker did not start: ${failure.message}`)
        yield* Deferred.fail(started, failure)
        if (workers.size === 0) yield* line.clear(unavailable("no worker can be started"))
        yield* Effect.sleep("1 second")
      })

    const supervise = Effect.flatMap(spawnWorker, employ).pipe(
      Effect.scoped,
      Effect.catchAll(afterFailedStart),
      Effect.forever,
    )
    yield* Effect.replicateEffect(Effect.forkScoped(supervise), settings.workers)
    yield* started

    return {
      check: (submission: Submission): Effect.Effect<Verdict, Refusal> => line.submit(submission),
      status: Effect.sync(() => ({ ...line.counts, replaced, workers: Array.from(workers, (each) => each.status()) })),
      /** Takes no more scripts. Those that are running go on. */
      close: line.close(unavailable("the service is shutting down")),
    }
  }),
}) {}
