// Which phrases of the script have been checked. It holds all that the worker does, so a new worker can catch up.
import { type PhraseSpan, phraseSpans } from "@effect-hol/script"
import type { PhraseOutcome, ProverApi } from "../protocol.js"
import { type Channel, Stopped } from "./channel.js"

export interface Step extends PhraseSpan {
  readonly line: number
  readonly outcome: PhraseOutcome
}

/** Text typed at the end of a phrase that has no `;;` is part of it. */
function isTouched({ to, isClosed }: PhraseSpan, editAt: number): boolean {
  return editAt < to || !isClosed
}

export class Stepper {
  text = ""
  /** Columns for printing. */
  width = 60
  readonly steps: Step[] = []
  /** The phrase after the last step, if it has been tried and has failed. */
  failed: Step | undefined
  running: PhraseSpan | undefined
  #jobs = 0
  #stops = 0
  #queue: Promise<unknown> = Promise.resolve()
  /** How many of the steps the worker of that generation has run. */
  #known = { count: 0, generation: 0 }

  constructor(
    private readonly prover: Channel<ProverApi>,
    private readonly onChange: () => void,
  ) {}

  get isBusy(): boolean {
    return this.#jobs > 0
  }

  get checkedTo(): number {
    return this.steps.at(-1)?.to ?? 0
  }

  get next(): PhraseSpan | undefined {
    return phraseSpans(this.text, this.checkedTo).next().value
  }

  /** Takes back each phrase that the edit may have changed, and all after it. */
  edit(text: string, at: number): void {
    this.text = text
    const touched = this.steps.findIndex((step) => isTouched(step, at))
    if (touched >= 0) this.#keep(touched)
    if (this.running !== undefined && isTouched(this.running, at)) this.stop()
    if (this.failed !== undefined && isTouched(this.failed, at)) this.failed = undefined
    this.onChange()
  }

  #keep(count: number): void {
    this.stop()
    this.steps.length = count
    this.#known.count = Math.min(this.#known.count, count)
    this.failed = undefined
    this.onChange()
  }

  back(): void {
    this.#keep(Math.max(0, this.steps.length - 1))
  }

  /** Ends the running job and those that wait. Checked phrases stay checked. */
  stop(): void {
    this.#stops++
    this.running = undefined
    this.prover.stop()
    this.onChange()
  }

  /** This and `runTo` reject with `Stopped`, or if the worker fails. A phrase's own failure is in `failed`. */
  forward(): Promise<void> {
    return this.#advance((_, done) => done === 0)
  }

  /** Forward or back, until just the phrases that start before `offset` are checked. */
  runTo(offset: number): Promise<void> {
    const past = this.steps.findIndex(({ from }) => from >= offset)
    if (past >= 0) this.#keep(past)
    return this.#advance(({ from }) => from < offset)
  }

  /** Gives `job` the number of checked phrases, once the worker has their states. Rejects as `forward` does. */
  whenCaughtUp<A>(job: (after: number) => Promise<A>): Promise<A> {
    return this.#inTurn(async (heed) => {
      await this.#catchUp(heed)
      return job(this.steps.length)
    })
  }

  /** `heed` throws if there has been a stop since the job was asked for. */
  #inTurn<A>(job: (heed: () => void) => Promise<A>): Promise<A> {
    const stopsBefore = this.#stops
    const heed = (): void => {
      if (this.#stops > stopsBefore) throw new Stopped()
    }
    this.#jobs++
    this.onChange()
    const result = this.#queue.then(async () => {
      try {
        heed()
        return await job(heed).finally(heed)
      } finally {
        this.#jobs--
        this.running = undefined
        this.onChange()
      }
    })
    this.#queue = result.catch(() => {})
    return result
  }

  #advance(isWanted: (span: PhraseSpan, done: number) => boolean): Promise<void> {
    return this.#inTurn(async (heed) => {
      for (let done = 0, span = this.next; span !== undefined && isWanted(span, done); done++, span = this.next) {
        this.failed = undefined
        this.running = span
        this.onChange()
        if (!(await this.#catchUp(heed))) return
        const step = await this.#run(this.steps.length, span, heed)
        if (step === undefined) return
        this.steps.push(step)
      }
    })
  }

  /** Runs again what a lost worker knew. Gives false, having taken it back, if a phrase fails this time. */
  async #catchUp(heed: () => void): Promise<boolean> {
    const { generation } = this.prover
    if (this.#known.generation !== generation) this.#known = { count: 0, generation }
    for (let at = this.#known.count; at < this.steps.length; at++) {
      if ((await this.#run(at, this.steps[at]!, heed)) !== undefined) continue
      this.steps.length = at
      return false
    }
    return true
  }

  /** Gives undefined, and sets `failed`, if the phrase fails. */
  async #run(after: number, { from, to, isClosed }: PhraseSpan, heed: () => void): Promise<Step | undefined> {
    heed()
    const { text, width } = this
    const previous = this.steps[after - 1] ?? { from: 0, line: 1 }
    const line = previous.line + text.slice(previous.from, from).split("\n").length - 1
    const column = from === 0 ? 1 : from - text.lastIndexOf("\n", from - 1)
    const outcome = await this.prover.call("step", { after, text: text.slice(from, to), line, column, width })
    heed()
    const step = { from, to, isClosed, line, outcome }
    if (outcome.error === undefined) this.#known.count = after + 1
    else this.failed = step
    return outcome.error === undefined ? step : undefined
  }
}
