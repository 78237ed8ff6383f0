import { Channel } from "../model/channel.js"

declare const WORKER_FILES: { readonly prover: string; readonly checker: string }
declare const trustedTypes:
  | { createPolicy(name: string, rules: { createScriptURL: typeof fileOf }): { createScriptURL: typeof fileOf } }
  | undefined

type Name = keyof typeof WORKER_FILES

function fileOf(name: Name): string {
  return WORKER_FILES[name]
}

const rules = { createScriptURL: fileOf }
const policy = typeof trustedTypes === "undefined" ? rules : trustedTypes.createPolicy("workers", rules)

export function channelTo<Api>(name: Name): Channel<Api> {
  return new Channel((receive, crash) => {
    const worker = new Worker(policy.createScriptURL(name), { type: "module", name })
    worker.onmessage = ({ data }): void => receive(data)
    worker.onerror = ({ message }): void =>
      crash(
        message ? `the ${name} broke down: ${message}` : `the ${name} could not be downloaded; try again, or reload`,
      )
    return {
      send: (message) => worker.postMessage(message),
      end(): void {
        worker.onmessage = worker.onerror = null
        worker.terminate()
      },
    }
  })
}
