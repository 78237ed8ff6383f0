import { readdirSync } from "node:fs"
import { join } from "node:path"
import { FileSystem } from "@effect/platform/FileSystem"
import * as NodeContext from "@effect/platform-node/NodeContext"
import { expect, it } from "@effect/vitest"
import { currentThry, evalHOLCtxt, get, HOLLive, LimitExceeded, libraryNames } from "@effect-hol/core"
import { newExtension, plainData, putExt, restoreContext, saveContext } from "@effect-hol/ext"
import { getBenignFlag, newFlag, setBenignFlag } from "@effect-hol/flags"
import * as K from "@effect-hol/kernel"
import * as T from "@effect-hol/theory"
import { generateLibraries, storeLibraries } from "@effect-hol/theory/generate"
import * as Effect from "effect/Effect"
import { diamond, p, q, truth, Visits, visits } from "./support.js"

const test = (name, body) => it.effect(name, () => Effect.provide(Effect.gen(body), HOLLive))
const known = { extensions: [Visits] }
const build = diamond()
const files = Effect.runSync(Effect.cached(storeLibraries([build.Top], known)))

function storedDiamond(fetch) {
  const fetched = []
  const stored = (name, ...needs) => T.storedLibrary(name, needs, () => fetched.push(name) && fetch(name), known)
  const Root = stored("Root")
  const [Left, Right] = [stored("Left", Root), stored("Right", Root)]
  return { fetched, Root, Left, Right, Top: stored("Top", Left, Right) }
}
const freshlyStored = Effect.map(files, (all) => storedDiamond((name) => all.get(name)))
const storedAlone = (source, state) =>
  Effect.map(storeLibraries([source], state), (all) =>
    T.storedLibrary(source.name, [], () => all.get(source.name), state),
  )

test("proves each library once, and stores no proof twice", function* () {
  const sizes = Object.fromEntries([...(yield* files)].map(([name, bytes]) => [name, bytes.length]))
  expect(build.runs).toEqual(["Root", "Left", "Right", "Top"])
  expect(sizes.Root).toBeGreaterThan(9000)
  expect(Math.max(sizes.Left, sizes.Right, sizes.Top)).toBeLessThan(1000)
})

test("fetches only the libraries named, and shares their proofs", function* () {
  const { fetched, Root, Left, Top } = yield* freshlyStored
  const { lemma } = yield* Left.load
  expect(fetched).toEqual(["Root", "Left"])
  expect(lemma.proof.right).toBe((yield* Root).TRUTH)
  const { BOTH } = yield* Top.load
  expect(yield* T.getTheorem("BOTH")).toBe(BOTH)
  expect([BOTH.lhs === (yield* T.getConstant("left")), (yield* T.definitions).length]).toEqual([true, 5])
  expect([yield* visits, libraryNames(yield* currentThry)]).toEqual([build.runs, build.runs])
  expect([(yield* Root).fresh.name, (yield* T.freshVar(K.boolType)).name]).toEqual(["_1", "_2"])
})

test("replays a theorem only when it is read", function* () {
  const damaged = (yield* files).get("Root").slice()
  damaged[damaged.length >> 1] ^= 1
  const exports = yield* storedDiamond(() => damaged).Root.load
  expect(T.findTheorem(yield* get, "TRUTH").claim().concl).toBe(exports.T)
  expect(() => exports.TRUTH).toThrow(/fails its checksum/)
  expect((yield* Effect.flip(T.getTheorem("TRUTH")))._tag).toBe("CorruptFile")
})

test("counts as the same library as its source", function* () {
  const [stored, source] = [yield* freshlyStored, diamond()]
  yield* source.Left.load
  yield* stored.Right.load
  const { BOTH } = yield* source.Top.load
  expect(source.runs).toEqual(["Root", "Left", "Top"])
  expect((yield* stored.Top).BOTH).toBe(BOTH)
  expect((yield* Effect.flip(T.defineLibrary("Right", [], function* () {}).load))._tag).toBe("NameClash")
})

test("loads on top of the user's definitions, and saves with them", function* () {
  yield* Effect.all([T.defineAs("mine", truth), T.defineAs("T", truth)])
  yield* (yield* freshlyStored).Top.load
  const restored = yield* restoreContext(yield* saveContext(yield* get), known)
  const [{ BOTH }, definitions] = yield* evalHOLCtxt(Effect.all([diamond().Top, T.definitions]), restored)
  expect([BOTH.rhs.name, definitions.length]).toEqual(["right", 6])
})

it.effect.each([T.defineAs("right", truth), T.newType("box", 0)])("changes nothing on a clash", (mine) =>
  Effect.gen(function* () {
    yield* mine
    const before = yield* saveContext(yield* get)
    expect((yield* Effect.flip((yield* freshlyStored).Top.load))._tag).toBe("NameClash")
    expect(yield* saveContext(yield* get)).toEqual(before)
  }).pipe(Effect.provide(HOLLive)),
)

test("brings its flags, axioms and extensions, or clashes", function* () {
  const [Width, Loud] = [newExtension("width", 80, { schema: plainData(Number.isInteger) }), newFlag("Loud", false)]
  const source = T.defineLibrary("Settings", [], function* () {
    yield* Effect.all([putExt(Width, 100), setBenignFlag(Loud), T.newAxiom(p)])
    return { CHEAT: K.assertAxiom(q) }
  })
  const Settings = yield* storedAlone(source, { extensions: [Width], flags: [Loud] })
  yield* putExt(Width, 90)
  expect((yield* Effect.flip(Settings.load)).message).toContain("in the extension width")
  yield* Effect.all([putExt(Width, 80), Settings.load])
  expect([yield* getBenignFlag(Loud), (yield* T.axioms).map(({ concl }) => concl.name)]).toEqual([true, ["p", "q"]])
})

test("reads a library in pieces, and asks again for one that was refused", function* () {
  const bytes = (yield* files).get("Root")
  let [bytesRead, isOffline] = [0, false]
  const read = (start, end) => {
    if (isOffline) throw new LimitExceeded("offline")
    bytesRead += end - start
    return bytes.subarray(start, end)
  }
  const root = yield* T.storedLibrary("Root", [], () => ({ length: bytes.length, read }), known).load
  expect(bytesRead).toBeLessThan(bytes.length / 2)
  isOffline = true
  expect(() => ({ ...root })).toThrow(LimitExceeded)
  isOffline = false
  expect(Object.values(root).some(K.isTheorem)).toBe(true)
})

test("builds on libraries that are stored already", function* () {
  const { Root } = yield* freshlyStored
  const source = diamond()
  const more = yield* storeLibraries([Root, source.Left], known)
  expect([[...more.keys()], source.runs]).toEqual([["Left"], ["Left"]])
  expect((yield* T.storedLibrary("Left", [Root], () => more.get("Left"), known).load).lemma.concl.name).toBe("left")
})

test("refuses functions, stale bases and wrong declarations", function* () {
  const all = yield* files
  const exporting = (name, exports) => T.defineLibrary(name, [], () => Effect.succeed(exports)[Symbol.iterator]())
  const { message } = yield* Effect.flip(storeLibraries([exporting("Rules", { RULE: K.REFL })]))
  expect(message).toBe("exports.RULE cannot be saved: it is a function")
  const left = (...needs) => T.storedLibrary("Left", needs, () => all.get("Left")).load
  const jobs = [
    left(yield* storedAlone(exporting("Root", {}))),
    left(diamond().Root),
    T.storedLibrary("Other", [], () => all.get("Root")).load,
    T.storedLibrary("Root", [], () => Promise.reject(new Error("offline"))).load,
    T.storedLibrary("Root", [], () => ({ default: "!!!!" })).load,
    storeLibraries([exporting("Twin", 1), exporting("Twin", 2)]),
  ]
  const tags = (yield* Effect.forEach(jobs, Effect.flip)).map(({ _tag }) => _tag)
  expect(tags).toEqual(["MissingBase", ...Array(3).fill("BadStoredLibrary"), "CorruptFile", "NameClash"])
})

it.scoped("generates modules that a program imports", () =>
  Effect.gen(function* () {
    const directory = join(yield* (yield* FileSystem).makeTempDirectoryScoped(), "generated")
    yield* generateLibraries(directory, [diamond().Left], known)
    expect(readdirSync(directory)).toEqual(["Left.d.ts", "Left.js", "Root.d.ts", "Root.js"])
    const { Left } = storedDiamond((name) => import(join(directory, `${name}.js`)))
    expect((yield* Effect.provide(Left, Left.layer)).lemma.concl.name).toBe("left")
    const escaping = T.defineLibrary("../Out", [], function* () {})
    expect((yield* Effect.flip(generateLibraries(directory, [escaping])))._tag).toBe("BadStoredLibrary")
  }).pipe(Effect.provide(NodeContext.layer)),
)

it.scoped("proves again only a library whose stamp, module or need has changed", () =>
  Effect.gen(function* () {
    const fs = yield* FileSystem
    const directory = yield* fs.makeTempDirectoryScoped()
    const generate = (stamps, answer = 1) => {
      const Below = T.defineLibrary("Below", [], function* () {
        return yield* Effect.succeed({ answer })
      })
      const Above = T.defineLibrary("Above", [Below], function* () {})
      return generateLibraries(directory, [Above], stamps && { stampOf: (name) => stamps[name] })
    }
    expect(yield* generate({ Below: "a", Above: 'b"\n' })).toEqual(["Below", "Above"])
    expect(yield* generate({ Below: "a", Above: 'b"\n' })).toEqual([])
    expect(yield* generate({ Below: "a", Above: "c" })).toEqual(["Above"])
    expect(yield* generate({ Below: "same result", Above: "c" })).toEqual(["Below"])
    expect(yield* generate({ Below: "d", Above: "c" }, 2)).toEqual(["Below", "Above"])
    yield* fs.truncate(join(directory, "Above.js"), 150)
    expect(yield* generate({ Below: "d", Above: "c" }, 2)).toEqual(["Above"])
    expect(yield* generate(undefined, 2)).toEqual(["Below", "Above"])
  }).pipe(Effect.provide(NodeContext.layer)),
)

test("stores one proof of a statement that was proved twice, unless names or axioms differ", function* () {
  const padded = (theorem, steps) =>
    Array.from({ length: steps }).reduce((sofar) => K.EQ_MP(K.REFL(sofar.concl), sofar), theorem)
  const identity = (variable) => K.mkAbs(variable, variable)
  const source = T.defineLibrary("Repeats", [], function* () {
    const plain = K.MK_COMB(K.REFL(identity(p)), K.REFL(p))
    const renamed = K.MK_COMB(K.REFL(identity(q)), K.REFL(p))
    const assumed = padded(K.assertAxiom(plain.concl), 1)
    return yield* Effect.succeed({ plain, long: padded(plain, 500), renamed, assumed })
  })
  const stored = yield* storedAlone(source)
  const { plain, long, renamed, assumed } = yield* Effect.provide(stored, stored.layer)
  expect(long).toBe(plain)
  expect([plain, renamed].map(({ lhs }) => lhs.rator.bvar)).toEqual([p, q])
  expect([plain.axioms.length, assumed.axioms.length]).toEqual([0, 1])
})
