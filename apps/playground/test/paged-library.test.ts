import { LimitExceeded } from "@effect-hol/core"
import { expect, it } from "vitest"
import { PagedLibrary } from "../dist/prover/paged-library.js"

const index = { first: { file: "first", length: 3 }, theories: { A: { file: "a", length: 6, ranges: [[2, 4, 1]] } } }

it("downloads a theory once, when a read leaves the first file, and again after a bad download", async () => {
  const files = { first: Uint8Array.of(9, 2, 3), a: Uint8Array.of(0) }
  const asked = []
  const fetchNow = (file) => asked.push(file) && files[file]
  const theory = await new PagedLibrary(index, { fetch: async (file) => fetchNow(file), fetchNow }).open("A")
  expect([[...theory.read(2, 4)], asked]).toEqual([[2, 3], ["first"]])
  expect(() => theory.read(3, 5)).toThrow(LimitExceeded)
  files.a = Uint8Array.of(0, 1, 2, 3, 4, 5)
  expect([...theory.read(3, 5), ...theory.read(0, 1)]).toEqual([3, 4, 0])
  expect(asked).toEqual(["first", "a", "a"])
})
