import type { Type } from "@effect-hol/kernel"
import type { Vocabulary } from "../vocabulary.js"

export function briefType(_vocabulary: Vocabulary, type: Type): string {
  return String(type)
}
