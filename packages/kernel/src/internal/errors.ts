// Trusted only in that `reject` never returns.
import { showValues } from "./show.js"

/** Inherits from `Error` without calling it, so that no stack trace is captured. */
function Stackless(): void {}
Stackless.prototype = Object.create(Error.prototype)

/** A rule or constructor refused its arguments. Provers fail all the time, so making one is cheap. */
export class KernelError extends (Stackless as unknown as new () => Error) {
  constructor(
    /** The function that refused. */
    readonly rule: string,
    /** The side condition that failed. */
    readonly reason: string,
    /** The types, terms or theorems at fault, for a printer to show. */
    readonly culprits: readonly unknown[],
  ) {
    super()
  }

  override get name(): string {
    return "KernelError"
  }

  override get message(): string {
    return [`${this.rule}: ${this.reason}`, ...showValues(this.culprits)].join("\n").replaceAll("\n", "\n  ")
  }
}

/** An operation needed more than `STEP_LIMIT` steps. It says nothing of whether the operation was valid. */
export class KernelLimitError extends KernelError {}

/** The most nodes that one substitution or comparison visits. Shared subterms usually count once. */
export const STEP_LIMIT = 2_000_000

export function reject(rule: string, reason: string, ...culprits: unknown[]): never {
  throw new KernelError(rule, reason, culprits)
}

export function exceedLimit(rule: string): never {
  throw new KernelLimitError(rule, `the limit of ${STEP_LIMIT} steps for one operation was reached`, [])
}
