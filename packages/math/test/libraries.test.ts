import { readFileSync } from "node:fs"
import { describe, expect, it } from "@effect/vitest"
import { evalHOLCtxt, libraryNames } from "@effect-hol/core"
import * as Stored from "@effect-hol/math"
import * as Source from "@effect-hol/math/source"
import * as Effect from "effect/Effect"

function withImports(module: URL, found = new Set<string>()): Set<string> {
  if (found.has(module.href)) return found
  found.add(module.href)
  for (const [, path] of readFileSync(module, "utf8").matchAll(/ from "(\.[^"]+)"/g))
    withImports(new URL(path!, module), found)
  return found
}

const scriptsIn = (entry: string): string[] =>
  [...withImports(new URL(`../dist/${entry}.js`, import.meta.url))].filter((module) =>
    module.includes("/dist/theories/"),
  )

describe("the stored libraries", () => {
  it("import no proof script", () => {
    expect(scriptsIn("index")).toEqual([])
    expect(scriptsIn("source")).not.toEqual([])
  })

  it.each(Object.entries(Source))("have %s, with the needs of its source", (name, source) => {
    const stored = new Map(Object.entries(Stored)).get(name)
    expect(libraryNames(stored.checkpoint)).toEqual(libraryNames(source.checkpoint))
  })

  it.effect("export what the scripts prove", () =>
    Effect.gen(function* () {
      const statements = (library) =>
        Effect.flatMap(library.context, (context) =>
          evalHOLCtxt(
            Effect.map(library, (exports) => Object.entries(exports).map(([name, theorem]) => `${name} ${theorem}`)),
            context,
          ),
        )
      const stored = yield* statements(Stored.Nums)
      expect(stored).toContain("NOT_SUC |- !n. ~(SUC n = 0)")
      expect(stored).toEqual(yield* statements(Source.Nums))
    }),
  )
})
