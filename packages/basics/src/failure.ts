import { KernelError, KernelLimitError } from "@effect-hol/kernel"

/** How a derived rule or a destructor refuses its arguments: cheaply, and in the same way as the kernel. */
export function failRule(rule: string, reason: string, ...culprits: unknown[]): never {
  throw new KernelError(rule, reason, culprits)
}

/** Whether `thrown` is a rule's refusal, after which something else may be tried. A limit that was reached is not. */
export function isRuleFailure(thrown: unknown): thrown is KernelError {
  return thrown instanceof KernelError && !(thrown instanceof KernelLimitError)
}

/** The result of `compute`, or undefined if a rule refuses. */
export function tryRule<A>(compute: () => A): A | undefined {
  try {
    return compute()
  } catch (thrown) {
    if (isRuleFailure(thrown)) return undefined
    throw thrown
  }
}
