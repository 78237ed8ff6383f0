import type { Binding } from "../protocol.js"
import type { Step } from "./stepper.js"

/** The names that the steps leave bound, oldest first. `it` is not among them. */
export function bindingsOf(steps: readonly Step[]): Map<string, Binding> {
  const bindings = new Map<string, Binding>()
  for (const value of steps.flatMap(({ outcome }) => outcome.values)) {
    bindings.delete(value.name)
    if (value.name !== "it") bindings.set(value.name, value)
  }
  return bindings
}

export function theoremsOf(steps: readonly Step[]): Binding[] {
  return [...bindingsOf(steps).values()].filter(({ type }) => type === "thm")
}
