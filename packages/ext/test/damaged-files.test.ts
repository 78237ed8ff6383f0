import { describe, expect, it } from "@effect/vitest"
import { sameSequent } from "@effect-hol/basics/internal"
import { attempt, HOLError } from "@effect-hol/core"
import { getExtCtxt, LazyTheorem, saveContext, storedAxioms } from "@effect-hol/ext"
import * as K from "@effect-hol/kernel"
import * as Effect from "effect/Effect"
import { crc32, viewOf } from "../dist/saved/bytes.js"
import { Encoder } from "../dist/saved/encoder.js"
import { HEADER_LENGTH, Tag } from "../dist/saved/format.js"
import { Pool } from "../dist/saved/pool.js"
import { writeFile } from "../dist/saved/write.js"
import { seal } from "../dist/sealed.js"
import { Anything, bytesOf, p, q, restoreAnything, sampleTheorems } from "./support.js"

const sample = () => bytesOf(sampleTheorems().map(LazyTheorem.of))
const tagOf = (bytes) =>
  Effect.match(restoreAnything(bytes), { onFailure: ({ _tag }) => _tag, onSuccess: () => "opened" })
const replayAll = (bytes) =>
  Effect.flatMap(restoreAnything(bytes), (context) =>
    attempt(() => ({ context, theorems: getExtCtxt(Anything, context).map((lazy) => lazy.force()) })),
  )
const messageOf = (bytes) => Effect.map(Effect.flip(replayAll(bytes)), ({ _tag, message }) => `${_tag}: ${message}`)

const bodyStart = (bytes) => HEADER_LENGTH + viewOf(bytes).getUint32(28, true) * 4 + 8

/** Edits a file of one page, and puts its checksums right. */
function edited(original, edit) {
  const bytes = original.slice()
  const view = viewOf(bytes)
  const body = bodyStart(bytes)
  edit(bytes, view, body)
  view.setUint32(body - 4, crc32(bytes.subarray(body)), true)
  view.setUint32(48, crc32(bytes.subarray(HEADER_LENGTH, body)), true)
  view.setUint32(52, crc32(bytes.subarray(0, 52)), true)
  return bytes
}

/** A file whose extension holds a list of one node, made with none of the writer's checks. */
function forged(make) {
  const pool = new Pool()
  const encoder = new Encoder(pool)
  const placeholder = ["placeholder"]
  const list = make(
    (...node) => pool.add(node),
    (value) => encoder.encode(value),
  )
  pool.words[pool.starts[encoder.encode(placeholder)] + 1] = list
  const extensions = [{ name: Anything.name, after: seal(placeholder) }]
  return writeFile(pool, encoder.encode({ termCounter: 0, typeCounter: 0, libraries: [], flags: [], extensions }), [])
}

describe("a damaged file", () => {
  it("has the standard checksum", () => expect(crc32(new TextEncoder().encode("123456789"))).toBe(0xcbf43926))

  it.effect("is truncated wherever it is cut", () =>
    Effect.gen(function* () {
      const bytes = yield* sample()
      const tags = yield* Effect.forEach(bytes.keys(), (length) => tagOf(bytes.subarray(0, length)))
      expect(new Set(tags)).toEqual(new Set(["TruncatedFile"]))
      expect(yield* tagOf(Uint8Array.of(...bytes, 10))).toBe("CorruptFile")
    }),
  )

  it.effect("is corrupt whichever byte is changed, but for its version", () =>
    Effect.gen(function* () {
      const bytes = yield* sample()
      for (const at of bytes.keys()) {
        expect(yield* tagOf(bytes.with(at, bytes[at] ^ 4))).toBe(at >= 8 && at < 12 ? "NewerVersion" : "CorruptFile")
      }
      expect(yield* Effect.forEach([new TextEncoder().encode("{}"), 3, undefined], tagOf)).toEqual(
        Array(3).fill("CorruptFile"),
      )
    }),
  )
})

describe("an edited file with right checksums", () => {
  it.effect("fails with a typed error, or gives theorems whose axioms it reports", () =>
    Effect.gen(function* () {
      const original = yield* sample()
      expect(edited(original, () => {})).toEqual(original)
      const outcomes = new Set()
      for (let at = 12; at < original.length; at++) {
        for (const value of [0, original[at] + 1, original[at] - 1, Tag.Axiom, 0xff]) {
          const result = yield* Effect.either(replayAll(edited(original, (bytes) => bytes.set([value], at))))
          outcomes.add(result._tag)
          if (result._tag === "Left") expect(result.left).toBeInstanceOf(HOLError)
          else {
            const reported = storedAxioms(result.right.context).map((axiom) => axiom.claim())
            const used = result.right.theorems.flatMap(({ axioms }) => axioms)
            expect(used.every((axiom) => reported.some((each) => sameSequent(each, axiom)))).toBe(true)
          }
        }
      }
      expect(outcomes.size).toBe(2)
    }),
  )

  it.effect("cannot claim what its proof does not show", () =>
    Effect.map(
      messageOf(forged((node, of) => node(Tag.LazyTheorem, node(Tag.REFL, of(p)), of(K.mkEq(p, q))))),
      (message) => expect(message).toMatch(/CorruptFile: a stored proof does not prove its claim/),
    ),
  )

  it.effect("cannot pass data off as a theorem", () =>
    Effect.map(
      messageOf(
        forged((node, of) => node(Tag.LazyTheorem, node(Tag.AbsRep, of({ absRep: { hyps: [], concl: p } })), of(p))),
      ),
      (message) => expect(message).toMatch(/does not prove its claim/),
    ),
  )

  it.effect("cannot leave an axiom off its list, and a new save puts it back", () =>
    Effect.gen(function* () {
      const both = yield* bytesOf(K.recording(() => [p, q].map((term) => LazyTheorem.of(K.assertAxiom(term)))))
      const hidden = edited(both, (bytes) => bytes.copyWithin(HEADER_LENGTH, HEADER_LENGTH + 4, HEADER_LENGTH + 8))
      expect(yield* messageOf(hidden)).toMatch(/asserts an axiom that the file does not list/)
      const { context } = yield* replayAll(yield* saveContext(yield* restoreAnything(hidden)))
      expect(storedAxioms(context).length).toBe(2)
    }),
  )

  it.effect.each([
    [/counts do not fit/, (_, view) => view.setUint32(16, 0xffffffff, true)],
    [/counts do not fit/, (_, view) => view.setUint32(24, 0x7fffffff, true)],
    [/node that it does not have/, (_, view) => view.setUint32(20, 0xffffffff, true)],
    [/does not describe a context/, (_, view) => view.setUint32(20, 0, true)],
    [/does not come before it/, (bytes, _, body) => bytes.set([Tag.REFL, 0], body)],
    [/does not come before it/, (bytes, _, body) => bytes.set([Tag.REFL, 1], body)],
    [/runs past its page/, (bytes, _, body) => bytes.set([Tag.String, 0xff, 0xff, 0xff, 0x7f], body)],
  ])("is refused: %s", ([message, edit]) =>
    Effect.gen(function* () {
      expect(yield* messageOf(edited(yield* sample(), edit))).toMatch(message)
    }),
  )

  const repeat = (times, start, step) => Array.from({ length: times }).reduce(step, start)
  it.effect.each([
    [
      "a doubling term",
      (node, of) => repeat(99, of(p), (t) => node(Tag.Comb, node(Tag.Comb, of(K.equalityOn(K.boolType)), t), t)),
    ],
    [
      "a doubling type",
      (node, of) => repeat(99, of(K.boolType), (type) => node(Tag.TypeApp, of(K.funOperator), type, type)),
    ],
    ["a doubling list", (node, of) => repeat(99, of(1), (list) => node(Tag.Array, list, list))],
    ["deep nesting", (node, of) => repeat(50_000, of(1), (list) => node(Tag.Array, list))],
  ])("is refused: %s", ([_, make]) =>
    Effect.map(messageOf(forged(make)), (message) => expect(message).toMatch(/CorruptFile: .* more than \d+/)),
  )
})
