import { spawn } from "node:child_process"
import { once } from "node:events"
import { createInterface } from "node:readline"
import { fileURLToPath } from "node:url"
import * as Effect from "effect/Effect"
import type { Answer, Trial } from "./service-mix.js"

export interface ServiceStatus {
  readonly replaced: number
  readonly workers: readonly { readonly pid: number; readonly checked: number; readonly liveMebibytes: number }[]
}

export interface Service {
  readonly pid: number
  readonly status: () => Promise<ServiceStatus>
  /** Sends the trials, 16 at a time, and gives those whose answers were wrong. */
  readonly faultsIn: (trials: readonly Trial[]) => Promise<(Trial & { readonly answer: Answer })[]>
}

export const ENDLESS_SECONDS = 0.2

const MAIN = fileURLToPath(new URL("../../../packages/demo/dist/service/main.js", import.meta.url))

function clientOf(address: string, pid: number): Service {
  const ask = async ({ sort, script }: Trial): Promise<Answer> => {
    const query = sort === "endless" ? `?seconds=${ENDLESS_SECONDS}` : ""
    const response = await fetch(`${address}/check${query}`, { method: "POST", body: script })
    return { status: response.status, ...((await response.json()) as object) }
  }
  return {
    pid,
    status: async () => (await (await fetch(`${address}/status`)).json()) as ServiceStatus,
    faultsIn: async (trials) => {
      const asked = Effect.forEach(trials, (trial) => Effect.promise(() => ask(trial)), { concurrency: 16 })
      const answers = await Effect.runPromise(asked)
      return trials
        .map((trial, at) => ({ ...trial, answer: answers[at]! }))
        .filter((each) => !each.isRight(each.answer))
    },
  }
}

/** Runs the demo service as a process, with two workers, for the time of `use`. Throws if it does not start. */
export async function withService<A>(use: (service: Service) => Promise<A>): Promise<A> {
  const env = { EHOL_PORT: "0", EHOL_WORKERS: "2", EHOL_SECONDS: "60" }
  const child = spawn(process.execPath, [MAIN], { env, stdio: ["ignore", "pipe", "inherit"] })
  const exited = once(child, "exit")
  try {
    const [line] = await Promise.race([once(createInterface(child.stdout), "line"), exited])
    const address = /^Listening on (.*)/.exec(String(line))?.[1]
    if (address === undefined) throw new Error("the service did not start")
    return await use(clientOf(address, child.pid!))
  } finally {
    child.kill()
    await exited
  }
}
