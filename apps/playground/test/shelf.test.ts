import { expect, it } from "vitest"
import { Shelf, titleOf } from "../dist/model/shelf.js"

function newShelf() {
  const items = new Map([["another site's key", "x"]])
  return new Shelf(() => ({
    length: items.size,
    key: (at) => [...items.keys()][at],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  }))
}

const texts = (shelf) =>
  shelf
    .all()
    .map(({ text }) => text)
    .sort()

it("replaces only the version that the writer last saw", () => {
  const shelf = newShelf()
  const first = shelf.save("one")
  const second = shelf.save("two", first)
  expect(texts(shelf)).toEqual(["two"])
  shelf.save("from another tab", first)
  expect(texts(shelf)).toEqual(["from another tab", "two"])
  shelf.remove(second)
  expect(texts(shelf)).toEqual(["from another tab"])
})

it("is empty where storage is forbidden, and says so on saving", () => {
  const shelf = new Shelf(() => {
    throw new Error("forbidden")
  })
  expect(shelf.all()).toEqual([])
  expect(() => shelf.save("x")).toThrow("forbidden")
})

it.each([
  ["\n(* Lists: more. *)", "Lists"],
  ["(* Mine *) g `T`;;", "Mine"],
  [" \n", "Untitled"],
  ["x".repeat(99), `${"x".repeat(43)}…`],
])("titles %j", (text, title) => expect(titleOf(text)).toBe(title))
