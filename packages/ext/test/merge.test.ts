import { expect, it } from "@effect/vitest"
import { MergeClash, mergeFields, mergeLists, mergeMaps, mergeSets } from "@effect-hol/ext"
import { mkEq } from "@effect-hol/kernel"
import * as HashMap from "effect/HashMap"
import { p, q } from "./support.js"

/** As a stored library does it. */
const apply = (merge, current, before, after) =>
  merge(current, merge.without(before, after), merge.without(after, before))

it.each([(entries) => new Map(entries), HashMap.fromIterable])("merges maps key by key", (make) => {
  const run = (merge, ...records) =>
    Object.fromEntries(apply(merge, ...records.map((each) => make(Object.entries(each)))))
  const before = { kept: 1, changed: 1, dropped: 1 }
  const after = { kept: 1, changed: 2, same: [3], added: 4 }
  expect(run(mergeMaps(), { ...before, kept: 9, same: [3] }, before, after)).toEqual({ ...after, kept: 9 })
  expect(() => run(mergeMaps(), { a: 1 }, {}, { a: 2 })).toThrow(MergeClash)
  expect(
    run(
      mergeMaps((current, old, added) => current - old + added),
      { a: 5 },
      { a: 1 },
      { a: 3 },
    ),
  ).toEqual({ a: 7 })
})

it("merges lists and sets, comparing terms by structure", () => {
  expect(apply(mergeLists(), [1, 2, 3], [1, 2], [1, 3, 4])).toEqual([1, 3, 4])
  expect(apply(mergeLists("first"), [3, 1], [1], [5, 4, 1])).toEqual([5, 4, 3, 1])
  expect(apply(mergeLists(), [mkEq(p, q)], [], [mkEq(p, q), mkEq(q, p)]).length).toBe(2)
  expect(apply(mergeSets(), new Set("abc"), new Set("ab"), new Set("ad"))).toEqual(new Set("acd"))
})

it("merges records field by field", () => {
  const merge = mergeFields({ list: mergeLists() })
  const before = { list: [1], width: 80 }
  expect(apply(merge, { list: [1, 2], width: 99 }, before, { list: [1, 3], width: 80 })).toEqual({
    list: [1, 2, 3],
    width: 99,
  })
  expect(() => apply(merge, { ...before, width: 99 }, before, { ...before, width: 70 })).toThrow(/width/)
})
