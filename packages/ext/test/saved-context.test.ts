import { chmodSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { FileSystem } from "@effect/platform/FileSystem"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as Schema from "@effect/schema/Schema"
import { describe, expect, it } from "@effect/vitest"
import { sameSequent } from "@effect-hol/basics/internal"
import { ctxtBase, execHOLCtxt, libraryNames } from "@effect-hol/core"
import * as Ext from "@effect-hol/ext"
import { seal } from "@effect-hol/ext/internal"
import { LazyTheoremSchema, TermSchema } from "@effect-hol/ext/schemas"
import { FlagDebug, getBenignFlagCtxt, newFlag, setBenignFlag } from "@effect-hol/flags"
import * as K from "@effect-hol/kernel"
import * as Effect from "effect/Effect"
import * as HashMap from "effect/HashMap"
import * as HashSet from "effect/HashSet"
import * as EffectSchema from "effect/Schema"
import {
  Anything,
  bytesOf,
  contextWith,
  Loud,
  p,
  q,
  restoreAnything,
  Sample,
  sampleContext,
  sampleTheorems,
} from "./support.js"

const { getExtCtxt, LazyTheorem, newExtension, restoreContext, saveContext } = Ext
const known = { extensions: [Sample], flags: [Loud] }
const valueIn = (bytes) => Effect.map(restoreAnything(bytes), (context) => getExtCtxt(Anything, context))
const roundTrip = (value) => Effect.flatMap(bytesOf(value), valueIn)
const chain = (length) =>
  K.recording(() => Array.from({ length }).reduce((theorem) => K.TRANS(theorem, K.REFL(p)), K.REFL(p)))

function expectSample(context) {
  expect([context.termCounter, context.typeCounter, libraryNames(context.thry)]).toEqual([2, 1, ["One", "Two"]])
  expect([Loud, FlagDebug].map((flag) => getBenignFlagCtxt(flag, context))).toEqual([true, false])
  const { when, type, term, theorem, theorems } = getExtCtxt(Sample, context)
  const replayed = theorems.map((each) => each.force())
  const originals = sampleTheorems()
  expect(when).toEqual(new Date(0))
  expect([type === originals[2].lhs.type, K.sameTerm(term, originals[2].lhs), theorem === replayed[0]]).not.toContain(
    false,
  )
  expect(replayed.map((each, at) => sameSequent(each, originals[at]))).toEqual(originals.map(() => true))
  expect(replayed.map(({ axioms }) => axioms.length)).toEqual([0, 0, 0, 0, 0, 1])
  expect(replayed.map(({ proof }) => proof.rule)).toEqual(originals.map(({ proof }) => proof.rule))
  expect(Ext.storedAxioms(context).map((axiom) => K.aconv(axiom.force().concl, K.mkEq(p, q)))).toEqual([true])
}

describe("a saved context", () => {
  it.effect("keeps flags, counters, checkpoints and extensions", () =>
    sampleContext.pipe(
      Effect.flatMap(saveContext),
      Effect.flatMap((bytes) => restoreContext(bytes, known)),
      Effect.map(expectSample),
    ),
  )

  it.effect("of version 1 still opens", () =>
    Ext.restoreContextFile(fileURLToPath(new URL("fixtures/version-1.ehol", import.meta.url)), known).pipe(
      Effect.map(expectSample),
      Effect.provide(NodeFileSystem.layer),
    ),
  )

  it.effect("keeps what its loader does not know, byte for byte", () =>
    Effect.gen(function* () {
      const bytes = yield* saveContext(yield* sampleContext)
      const unaware = yield* restoreContext(bytes)
      expect([getExtCtxt(Sample, unaware), getBenignFlagCtxt(FlagDebug, unaware)]).toEqual([undefined, false])
      expect(yield* saveContext(unaware)).toEqual(bytes)
      const extended = yield* execHOLCtxt(Ext.putExt(Anything, 1), unaware)
      expectSample(yield* restoreContext(yield* saveContext(extended), known))
    }),
  )

  it.effect("takes effect/Schema, with the prover's schemas inside", () =>
    Effect.gen(function* () {
      const schema = EffectSchema.Struct({
        count: EffectSchema.BigInt,
        terms: EffectSchema.HashSet(TermSchema),
        lemma: LazyTheoremSchema,
      })
      const Other = newExtension("test/other", undefined, { schema })
      const value = { count: 7n, terms: HashSet.make(p), lemma: LazyTheorem.of(chain(1)) }
      const bytes = yield* saveContext(yield* contextWith(value, Other))
      const { count, terms, lemma } = getExtCtxt(Other, yield* restoreContext(bytes, { extensions: [Other] }))
      expect([count, HashSet.has(terms, p), lemma.force().proof.rule]).toEqual([7n, true, "TRANS"])
      const wrong = yield* contextWith({ ...value, lemma: 3 }, Other)
      expect((yield* Effect.flip(saveContext(wrong))).message).toMatch(/test\/other[\s\S]*Expected LazyTheorem/)
    }),
  )

  it.effect("keeps plain data exactly", () =>
    Effect.gen(function* () {
      const value = [
        undefined,
        null,
        true,
        -0,
        Number.NaN,
        0.1,
        -Infinity,
        -(10n ** 30n),
        "",
        "∀\ud800😀",
        new Set([{}, {}]),
        new Map([[1, [2]]]),
      ]
      expect(yield* roundTrip(value)).toStrictEqual(value)
      expect(HashMap.toEntries(yield* roundTrip(HashMap.make(["a", 1])))).toEqual([["a", 1]])
      const odd = yield* roundTrip(JSON.parse('{ "__proto__": { "polluted": 1 } }'))
      expect([Object.keys(odd), odd.polluted]).toEqual([["__proto__"], undefined])
    }),
  )

  it.effect("holds proofs and terms that are deeper than the stack", () =>
    Effect.gen(function* () {
      const f = K.mkVar("f", K.mkFunType(K.boolType, K.boolType))
      const deep = Array.from({ length: 50_000 }).reduce((term) => K.mkComb(f, term), p)
      const [theorem, term] = yield* roundTrip([chain(50_000), deep])
      expect([theorem.lhs === p, term.size]).toEqual([true, deep.size])
    }),
  )

  it.effect("stores equal subproofs once, and replays them once", () =>
    Effect.gen(function* () {
      const bytes = yield* bytesOf([chain(2000), chain(2000), chain(2001)])
      expect(bytes.length - (yield* bytesOf([chain(2000)])).length).toBeLessThan(40)
      const [first, second, third] = yield* valueIn(bytes)
      expect([first === second, first === third.proof.left]).toEqual([true, true])
    }),
  )

  it.effect("reads no proof to open a large file or to give a claim", () =>
    Effect.gen(function* () {
      const bytes = yield* bytesOf([LazyTheorem.of(chain(5000)), seal("∀".repeat(2 << 20))])
      bytes[5000] ^= 1
      const [lazy] = yield* valueIn(bytes)
      expect(K.aconv(lazy.claim().concl, K.mkEq(p, p))).toBe(true)
      expect(() => lazy.force()).toThrow(/fails its checksum/)
    }),
  )
})

describe("saving fails", () => {
  const failure = (context) => Effect.flip(Effect.flatMap(context, saveContext))
  const cycle = []
  cycle.push(cycle, cycle)
  const doubled = (start, double) => Array.from({ length: 60 }).reduce(double, start)
  const unrecordedType = () => K.defineType({ name: "unrecorded", abs: "a", rep: "r" }, K.REFL(K.mkAbs(p, p))).operator
  it.effect.each([
    ["NoRecordedProof", /withRecording/, () => K.REFL(p)],
    ["NoRecordedProof", /type unrecorded/, unrecordedType],
    ["UnstorableValue", /test\/anything.rules\[1\] cannot be saved: it is a function/, () => ({ rules: [1, K.REFL] })],
    ["UnstorableValue", /instance of RegExp/, () => /a/],
    ["UnstorableValue", /contains itself/, () => cycle],
    ["UnstorableValue", /more than/, () => doubled(p, (term) => K.mkEq(term, term))],
    ["UnstorableValue", /more than/, () => doubled(K.boolType, (type) => K.mkFunType(type, type))],
    ["UnstorableValue", /more than/, () => doubled([], (list) => [list, list])],
  ])("with %s: %s", ([tag, message, make]) =>
    Effect.map(failure(contextWith(make())), (error) =>
      expect([error._tag, error.message]).toEqual([tag, expect.stringMatching(message)]),
    ),
  )

  it.effect("or restoring does, for a missing schema, a mismatch and a duplicate name", () =>
    Effect.gen(function* () {
      const bare = newExtension(Anything.name, 0)
      const strict = newExtension(Anything.name, 0, { schema: Schema.Number })
      const bytes = yield* bytesOf("text")
      const twoFlags = execHOLCtxt(Effect.forEach([newFlag("F", false), newFlag("F", false)], setBenignFlag), ctxtBase)
      const errors = yield* Effect.all([
        failure(contextWith(1, bare)),
        Effect.flip(restoreContext(bytes, { extensions: [bare] })),
        Effect.flip(restoreContext(bytes, { extensions: [strict] })),
        Effect.flip(restoreContext(bytes, { extensions: [strict, Anything] })),
        failure(execHOLCtxt(Ext.putExt(strict, 1), yield* contextWith(2))),
        failure(execHOLCtxt(Ext.putExt(strict, 1), yield* restoreContext(bytes))),
        failure(twoFlags),
      ])
      expect(errors.map(({ _tag }) => _tag)).toEqual([
        "MissingSchema",
        "MissingSchema",
        "SchemaMismatch",
        ...Array(4).fill("DuplicateName"),
      ])
    }),
  )
})

it.scoped("a file is replaced whole or not at all", () =>
  Effect.gen(function* () {
    const files = yield* FileSystem
    const directory = yield* files.makeTempDirectoryScoped()
    const [path, link] = [join(directory, "context"), join(directory, "link")]
    yield* Ext.saveContextFile(path, ctxtBase)
    chmodSync(path, 0o600)
    symlinkSync(path, link)
    yield* Ext.saveContextFile(link, yield* sampleContext)
    expect([lstatSync(link).isSymbolicLink(), statSync(path).mode & 0o777]).toEqual([true, 0o600])
    const saved = readFileSync(path)

    const failing = { ...files, rename: () => Effect.fail(new Error("no space left")) }
    const error = yield* Effect.flip(Effect.provideService(Ext.saveContextFile(path, ctxtBase), FileSystem, failing))
    expect(error.message).toBe(`cannot write ${path}: no space left`)
    mkdirSync(join(directory, "folder"))
    expect((yield* Effect.flip(Ext.saveContextFile(join(directory, "folder"), ctxtBase)))._tag).toBe("FileAccessError")
    expect((yield* Effect.flip(Ext.restoreContextFile(join(directory, "none"))))._tag).toBe("FileAccessError")
    expect([readdirSync(directory), readFileSync(path)]).toEqual([["context", "folder", "link"], saved])
    expectSample(yield* Ext.restoreContextFile(path, known))
  }).pipe(Effect.provide(NodeFileSystem.layer)),
)
