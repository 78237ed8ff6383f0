// The names in scope: the library's, which the worker is asked for, and the script's own.
import type { Names, ProverApi } from "../protocol.js"
import { bindingsOf } from "./bindings.js"
import type { Channel } from "./channel.js"
import type { Stepper } from "./stepper.js"

export class Glossary {
  #library: Names | undefined

  constructor(
    private readonly prover: Channel<ProverApi>,
    private readonly stepper: Stepper,
  ) {}

  /** Rejects if the prover or its library cannot be loaded. */
  async load(): Promise<Names> {
    this.#library ??= await this.prover.call("names", undefined)
    return this.#library
  }

  async names(): Promise<Names> {
    const { values, constants } = await this.load().catch(() => ({ values: [], constants: [] }))
    return { values: [...new Set([...bindingsOf(this.stepper.steps).keys(), ...values])], constants }
  }

  /** Its type, and then its value or a line about it. Undefined for an unknown name. */
  async about(name: string): Promise<string | undefined> {
    const own = bindingsOf(this.stepper.steps).get(name)
    if (own !== undefined) return `${name} : ${own.type}\n${own.text}`
    return this.#library?.values.includes(name) ? this.prover.call("help", { name }).catch(() => undefined) : undefined
  }
}
