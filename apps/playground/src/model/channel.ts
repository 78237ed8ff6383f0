// The page's end of a worker.
import type { FromWorker, ReplyOf, RequestOf, ToWorker } from "../protocol.js"

export interface Thread {
  send(message: ToWorker): void
  end(): void
}

export type Spawn = (receive: (message: FromWorker) => void, crash: (reason: string) => void) => Thread

export class Stopped extends Error {
  constructor() {
    super("stopped")
  }
}

/** How long a worker has to heed a stop. */
const GRACE_MILLISECONDS = 400

export class Channel<Api> {
  /** Goes up whenever a worker, and all that it knew, is lost. */
  generation = 0
  #thread: Thread | undefined
  #calls = 0
  readonly #waiting = new Map<number, { resolve(reply: unknown): void; reject(error: Error): void }>()

  constructor(private readonly spawn: Spawn) {}

  /** Starts a worker if there is none. Rejects if the request fails, and with `Stopped` if the worker is ended first. */
  call<Name extends keyof Api & string>(method: Name, request: RequestOf<Api[Name]>): Promise<ReplyOf<Api[Name]>> {
    return new Promise((resolve, reject) => {
      this.#thread ??= this.spawn(
        (message) => this.#receive(message),
        (reason) => this.end(new Error(reason)),
      )
      const id = this.#calls++
      this.#waiting.set(id, { resolve, reject })
      this.#thread.send({ id, method, request })
    })
  }

  #receive(message: FromWorker): void {
    const caller = this.#waiting.get(message.id)
    this.#waiting.delete(message.id)
    if ("failure" in message) caller?.reject(new Error(message.failure))
    else caller?.resolve(message.reply)
  }

  /** Asks the worker to drop what it is doing, and ends it if it does not: a loop may never look at its messages. */
  stop(): void {
    const unanswered = [...this.#waiting.keys()]
    if (unanswered.length === 0) return
    this.#thread?.send("stop")
    setTimeout(() => unanswered.some((id) => this.#waiting.has(id)) && this.end(), GRACE_MILLISECONDS)
  }

  end(reason: Error = new Stopped()): void {
    this.#thread?.end()
    this.#thread = undefined
    this.generation++
    for (const { reject } of this.#waiting.values()) reject(reason)
    this.#waiting.clear()
  }
}
