// What `ehol prove` knows: the context that reads the formula, and the methods that `auto` tries beside its own.
import { Classical } from "@effect-hol/logic"
import type { AutoMethod } from "@effect-hol/provers"

export const library: typeof Classical = Classical

export const methods: readonly AutoMethod[] = []
