// Each case is a phrase and, below it, what HOL Light 20230128 gave for it.
import { readdirSync, readFileSync } from "node:fs"
import { describe, expect, it } from "@effect/vitest"
import { normalized, outcomeOf } from "./support/phrases.js"
import { classically } from "./support/running.js"

const folder = new URL("cases/", import.meta.url)

describe.each(readdirSync(folder))("as in HOL Light: %s", (file) => {
  for (const [, phrase, expected] of readFileSync(new URL(file, folder), "utf8").matchAll(/^(\S.*)\r?\n +(.*)/gm)) {
    it.effect(
      phrase,
      classically(function* () {
        expect(yield* outcomeOf(phrase)).toBe(normalized(expected))
      }),
    )
  }
})
