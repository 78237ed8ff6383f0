import { KernelError } from "@effect-hol/kernel"

/** Stops the reading. The reader adds the file, line and command. */
export function fault(reason: string, ...culprits: unknown[]): never {
  throw new KernelError("article", reason, culprits)
}
