import { expect, it } from "@effect/vitest"
import { byteSource } from "../dist/saved/bytes.js"

it("reads every piece of base64, whatever its padding", () => {
  for (const length of [40, 41, 42]) {
    const bytes = Uint8Array.from({ length }, (_, at) => 255 - at * 37)
    const source = byteSource(Buffer.from(bytes).toString("base64"))
    expect(source.length).toBe(length)
    for (let start = 0; start <= length; start++) {
      for (let end = start; end <= length; end++) expect(source.read(start, end)).toEqual(bytes.subarray(start, end))
    }
  }
})

it.each(["*AAAAAAA", "AAA=AAAA", "AAAAAAAé", "AA\nAAAAA", "AAAAA==="])("refuses %j as base64", (text) => {
  const source = byteSource(text)
  expect(() => source.read(0, source.length)).toThrow("not valid base64")
})
