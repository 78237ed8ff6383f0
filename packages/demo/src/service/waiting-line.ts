// First come, first served. Unlike a `Queue`, it lets a job leave from the middle.
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import { Refusal, type Submission, type Verdict } from "./protocol.js"

export interface Job extends Submission {
  readonly answer: Deferred.Deferred<Verdict, Refusal>
  /** Completed if the client hangs up. */
  readonly abandoned: Deferred.Deferred<void>
}

export class WaitingLine {
  readonly #waiting = new Set<Job>()
  readonly #running = new Set<Job>()
  readonly #hasJobs = Effect.unsafeMakeLatch()
  #closed: Refusal | undefined

  /** `places` is for the jobs that wait and those that run together. */
  constructor(readonly places: number) {}

  get counts(): { readonly waiting: number; readonly running: number } {
    return { waiting: this.#waiting.size, running: this.#running.size }
  }

  /** Waits for the answer. Fails at once if the line is full or closed. Interrupting it gives up the place. */
  submit(submission: Submission): Effect.Effect<Verdict, Refusal> {
    return Effect.acquireUseRelease(
      Effect.all({ answer: Deferred.make<Verdict, Refusal>(), abandoned: Deferred.make<void>() }).pipe(
        Effect.flatMap((signals) => this.#join({ ...submission, ...signals })),
      ),
      (job) => job.answer,
      (job) =>
        Effect.suspend(() => (this.#waiting.delete(job) ? Effect.void : Deferred.succeed(job.abandoned, void 0))),
    )
  }

  #join(job: Job): Effect.Effect<Job, Refusal> {
    if (this.#closed !== undefined) return this.#closed
    if (this.#waiting.size + this.#running.size >= this.places) {
      return new Refusal({ kind: "busy", message: "every worker is busy and the queue is full" })
    }
    this.#waiting.add(job)
    return Effect.as(this.#hasJobs.open, job)
  }

  /** Waits until there may be a job. It takes none, so it is safe to interrupt. */
  get ready(): Effect.Effect<void> {
    return this.#hasJobs.await
  }

  /** Gives the oldest job, if there is one, the answer of `work`, and fails if that does. */
  serve(work: (job: Job) => Effect.Effect<Verdict, Refusal>): Effect.Effect<void, Refusal> {
    return Effect.suspend(() => {
      const [job] = this.#waiting
      if (job === undefined) return Effect.succeed(this.#hasJobs.unsafeClose())
      this.#waiting.delete(job)
      this.#running.add(job)
      return Effect.onExit(
        Effect.suspend(() => work(job)),
        (exit) => {
          this.#running.delete(job)
          return Deferred.done(job.answer, exit)
        },
      )
    })
  }

  /** Refuses the jobs that are waiting. */
  clear(reason: Refusal): Effect.Effect<void> {
    return Effect.suspend(() => {
      const jobs = [...this.#waiting]
      this.#waiting.clear()
      return Effect.forEach(jobs, (job) => Deferred.fail(job.answer, reason), { discard: true })
    })
  }

  /** Refuses the jobs that are waiting, and all that come later. */
  close(reason: Refusal): Effect.Effect<void> {
    return Effect.suspend(() => {
      this.#closed = reason
      return this.clear(reason)
    })
  }
}
