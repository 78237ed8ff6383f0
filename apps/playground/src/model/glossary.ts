// The names in scope: the library's, which the worker is asked for, and the script's own.
import type { ProverApi } from "../protocol.js"
import { bindingsOf } from "./bindings.js"
import type { Channel } from "./channel.js"
import type { Stepper } from "./stepper.js"

export class Glossary {
  #library: readonly string[] | undefined

  constructor(
    private readonly prover: Channel<ProverApi>,
    private readonly stepper: Stepper,
    /** The names that terms can use. */
    readonly constants: readonly string[],
  ) {}

  /** Rejects if the prover or its library cannot be loaded. */
  async load(): Promise<readonly string[]> {
    this.#library ??= await this.prover.call("names", undefined)
    return this.#library
  }

  async names(): Promise<string[]> {
    return [...new Set([...bindingsOf(this.stepper.steps).keys(), ...(await this.load().catch(() => []))])]
  }

  /** Its type, and then its value or a line about it. Undefined for an unknown name. */
  async about(name: string): Promise<string | undefined> {
    const own = bindingsOf(this.stepper.steps).get(name)
    if (own !== undefined) return `${name} : ${own.type}\n${own.text}`
    if (!(await this.names()).includes(name)) return undefined
    return this.prover.call("help", { name }).catch(() => undefined)
  }
}
