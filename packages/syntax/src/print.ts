import { attempt, type HOL } from "@effect-hol/core"
import type { Term, Theorem, Type } from "@effect-hol/kernel"

export function showNow(value: Term | Type | Theorem): string {
  return String(value)
}

export function show(value: Term | Type | Theorem): HOL<string> {
  return attempt(() => showNow(value))
}
