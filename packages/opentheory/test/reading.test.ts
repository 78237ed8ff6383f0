import { gzipSync } from "node:zlib"
import { describe, expect, it } from "@effect/vitest"
import { checkArticle, LIMITS } from "@effect-hol/opentheory"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { joinName, parseName, quoteName, splitName } from "../dist/names.js"
import { assumed, check, constant, proved, rejection, run, version6 } from "./support/articles"
import { mutatedArticle, seeded } from "./support/mutations"

const body = version6(`${constant("N.é∀𝔸")} 123456 def pop`, assumed("123456 ref"), "123456 remove pop")
const text = `# A comment with a " that is longer than the scanner looks ahead, and an é.\n\n${body}  # Indented.\n`
const THEOREMS = ["|- N.é∀𝔸"]
const utf16 = (source) => Buffer.from(source, "utf16le")
const bytes = (source) => Buffer.from(source)

const FORMS = {
  LF: bytes,
  CRLF: (source) => bytes(source.replaceAll("\n", "\r\n")),
  CR: (source) => bytes(source.replaceAll("\n", "\r")),
  "spaces at line ends": (source) => bytes(source.replaceAll("\n", " \t\n")),
  "no last newline": (source) => bytes(source.trimEnd()),
  "a byte-order mark": (source) => bytes(`\ufeff${source}`),
  "UTF-16LE": (source) => utf16(`\ufeff${source.replaceAll("\n", "\r\n")}`),
  "UTF-16BE": (source) => utf16(`\ufeff${source}`).swap16(),
  "UTF-16 without a mark": utf16,
  gzip: (source) => gzipSync(source),
  "gzipped UTF-16": (source) => gzipSync(utf16(`\ufeff${source}`)),
  "gzip in three members": (source) =>
    Buffer.concat([source.slice(0, 9), "", source.slice(9)].map((part) => gzipSync(part))),
  "gzip with padding": (source) => Buffer.concat([gzipSync(source), Buffer.alloc(20)]),
}

const splitAt = (whole, at) => Stream.make(whole.subarray(0, at), whole.subarray(at))
const byteByByte = (whole) => Stream.fromIterable([...whole].map((byte) => Uint8Array.of(byte)))

describe.each(Object.entries(FORMS))("an article with %s", (_, encode) => {
  it("reads the same wherever its chunks end", async () => {
    const whole = encode(text)
    for (let at = 0; at <= whole.length; at++) expect(await proved(splitAt(whole, at)), `at ${at}`).toEqual(THEOREMS)
    expect(await proved(byteByByte(whole))).toEqual(THEOREMS)
  })

  it("has its faults on the same lines", async () => {
    const faulty = encode(`${text}7\nref`)
    for (const source of [faulty, byteByByte(faulty), splitAt(faulty, 180)]) {
      expect(await rejection(source)).toMatchObject({ line: text.split("\n").length + 1, command: "ref" })
    }
  })
})

it("takes any space, or none, between commands", async () => {
  for (const space of [" ", "\t\f", ""]) expect(await proved(body.replaceAll("\n", space))).toEqual(THEOREMS)
  expect((await check("007")).warnings[0].message).toBe("3 objects are left on the stack")
  expect(await proved("")).toEqual([])
})

it("reads a name that is not UTF-8 as Latin-1", async () => {
  expect(await proved(Buffer.from(version6(assumed(constant("é"))), "latin1"))).toEqual(["|- é"])
})

it.each(
  [
    ["-0", "a minus sign"],
    ["+1", 'unknown command "+1"'],
    ["4611686018427387904", "limit of 63 bits"],
    ["9".repeat(500), "limit of 63 bits"],
    ["nil # trailing", "a line of its own"],
    ["Nil", 'unknown command "Nil"'],
    ["reflexive", 'unknown command "reflexive"'],
    ["constructor", 'unknown command "constructor"'],
    ['"a\\q"', "an escape other than"],
    ['"a\tb"', "a tab in a name"],
    ['"a\nb"', "no closing quote"],
    ['"a', "no closing quote"],
    [`"${"a".repeat(LIMITS.nameBytes + 1)}"`, "longer than the limit"],
  ].map(([line, reason]) => [reason, line]),
)("rejects with %s", async (reason, line) => {
  expect(await rejection(`6\nversion\n${line}`)).toMatchObject({
    line: 3,
    command: undefined,
    reason: expect.stringContaining(reason),
  })
})

it("gives each list of pieces a name of its own", () => {
  const below = seeded(1)
  const piece = () => Array.from({ length: below(5) }, () => 'a.\\"\n\t'[below(6)]).join("")
  for (let round = 0; round < 3000; round++) {
    const pieces = Array.from({ length: 1 + below(3) }, piece)
    expect(splitName(joinName(pieces))).toEqual(pieces)
    expect(parseName(quoteName(pieces).slice(1, -1))).toEqual(pieces)
    expect(joinName(splitName(pieces[0]))).toBe(pieces[0])
  }
})

describe("gzip", () => {
  const packed = gzipSync(text)

  it("is rejected when cut short at any byte, in any member", async () => {
    for (const before of [Buffer.alloc(0), gzipSync("# First member.\n")]) {
      for (let length = 2; length < packed.length; length++) {
        const { reason } = await rejection(Buffer.concat([before, packed.subarray(0, length)]))
        expect(reason, `at ${length}`).toBe("the gzip data is cut short")
      }
    }
  })

  it("is rejected with any byte after the header damaged", async () => {
    for (let at = 10; at < packed.length; at++) {
      const damaged = packed.map((byte, index) => (index === at ? byte ^ 1 : byte))
      expect((await rejection(damaged))._tag).toBe("ArticleError")
    }
  })

  it.each(["nil\nrefl\n", "\0\0\0nil\nrefl\n"])(
    "is rejected with %j after it, which would go unchecked",
    async (tail) => {
      const whole = Buffer.concat([packed, bytes(tail)])
      for (const source of [whole, byteByByte(whole)])
        expect((await rejection(source)).reason).toMatch("the gzip data is damaged")
    },
  )
})

it("passes on the failure of its stream", async () => {
  expect(await rejection(Stream.concat(Stream.make(bytes(text)), Stream.fail("lost")))).toBe("lost")
})

it("can be interrupted in the middle of an input without end", async () => {
  const endless = Stream.repeatValue(bytes("nil\npop\n".repeat(10_000)))
  expect((await run(Effect.flip(Effect.timeout(checkArticle(endless), 50))))._tag).toBe("TimeoutException")
})

it("refuses a stack without end", async () => {
  expect((await rejection(Stream.repeatValue(bytes("nil\n".repeat(100_000))))).reason).toMatch("deeper than the limit")
})

it("meets mutated articles with a result or a typed error, in any chunks", async () => {
  const below = seeded(2)
  const verdict = async (source) => {
    const outcome = await run(Effect.merge(checkArticle(source)))
    if (outcome.theorems) return "accepted"
    expect([outcome._tag, outcome.cause.name], outcome.message).toEqual(["ArticleError", "KernelError"])
    return outcome.message
  }
  let accepted = 0
  for (let round = 0; round < 1000; round++) {
    const article = bytes(mutatedArticle(below))
    if (round % 4 === 0) article[below(article.length)] = below(256)
    const whole = await verdict(article)
    expect(await verdict(splitAt(article, below(article.length)))).toBe(whole)
    if (whole === "accepted") accepted++
  }
  expect(accepted).toBeGreaterThan(30)
  expect(accepted).toBeLessThan(500)
})
