import { symlinkSync } from "node:fs"
import { gzipSync } from "node:zlib"
import { describe, expect, it } from "@effect/vitest"
import { checkPackage, LIMITS, parseInterpretation, withShownNames } from "@effect-hol/opentheory"
import * as Effect from "effect/Effect"
import {
  app,
  assumed,
  axiom,
  bool,
  constant,
  definition,
  eq,
  fun,
  proved,
  run,
  show,
  thm,
  truth,
  v,
  version6,
} from "./support/articles"
import { folderWith, runWithFiles } from "./support/folders"

const DEFINES = version6(definition("N.c"))
const isTrue = eq(constant("N.c"), truth("z"))
const USES = version6(thm(`${axiom(isTrue)} sym`, eq(truth(), constant("N.c"))))
const theory = (name, blocks, information = "") => `name: ${name}\nversion: 1.0\n${information}\n${blocks}\n`
const LIBRARY = { "lib/lib.thy": theory("lib", 'main { article: "c.art" }'), "lib/c.art": DEFINES }

/** The package `top`, with the articles that define and use `N.c` in its folder and the package `lib` beside it. */
const top = (blocks, others = {}, information = "") =>
  folderWith({
    ...LIBRARY,
    "top/top.thy": theory("top", blocks, information),
    "top/def.art": DEFINES,
    "top/use.art": USES,
    ...others,
  })
const checked = (at, options) => runWithFiles(checkPackage(at("top/top.thy"), options))
const counts = async (at, options) => {
  const { theorems, assumptions } = await checked(at, options)
  return [theorems.length, assumptions.length]
}
const refusal = async (at, options) =>
  (await runWithFiles(Effect.flip(checkPackage(at("top/top.thy"), options)))).message
    .replaceAll(`${at()}/`, "")
    .replaceAll(at(), ".")

describe("blocks", () => {
  const def = 'def { article: "def.art" }\n'

  it.each([
    ["an article exports only its own theorems", `${def}main { import: def article: "use.art" }`, [1, 0]],
    ["a block that is not imported discharges nothing", `${def}main { article: "use.art" }`, [1, 1]],
    [
      "imports are not passed on",
      `${def}mid { import: def article: "empty.art" } main { import: mid article: "use.art" }`,
      [1, 1],
    ],
    [
      "a union exports its imports, each theorem once",
      `${def}lib { package: lib-1.0 checksum: 0a1b } use { import: def article: "use.art" } main { import: def import: lib import: use }`,
      [2, 0],
    ],
    ["an import may come later in the file", `main { import: def article: "use.art" }\n${def}`, [1, 0]],
    ["an included package sees the imports of its block", `${def}main { import: def package: user-1.0 }`, [1, 0]],
    ["an article may be gzipped", 'main { article: "def.art.gz" }', [1, 0]],
    ["an article may be large", 'main { article: "large.art" }', [1, 0]],
  ])("%s", async (_, blocks, expected) => {
    const at = top(blocks, {
      "top/empty.art": "",
      "top/def.art.gz": gzipSync(DEFINES),
      "top/large.art": `${"#".repeat(1 << 21)}\n${DEFINES}`,
      "user-1.0/user.thy": theory("user", 'main { article: "use.art" }'),
      "user-1.0/use.art": USES,
    })
    expect(await counts(at)).toEqual(expected)
  })

  it("keeps information, and reports progress and warnings", async () => {
    const untidy = `${DEFINES}nil`
    const at = top(`${def}main { article: "a.art" }`, { "top/a.art": untidy }, "# A comment.\nx-y: a: b\nx-y: c # d")
    const progress = []
    const result = await checked(at, { onProgress: (...step) => progress.push(step) })
    expect(result).toMatchObject({ name: "top", version: "1.0", warnings: [{ file: at("top/a.art") }] })
    expect(result.information.slice(2)).toEqual([
      ["x-y", "a: b"],
      ["x-y", "c # d"],
    ])
    const total = DEFINES.length + untidy.length
    expect(progress).toEqual([
      [DEFINES.length, total],
      [total, total],
    ])
  })

  it("reads UTF-16 with CRLF", async () => {
    const text = `\ufeff${theory("top", "main {\n  package: lib-1.0\n}")}`.replaceAll("\n", "\r\n")
    expect(await counts(top("", { "top/top.thy": Buffer.from(text, "utf16le") }))).toEqual([1, 0])
  })

  it.each(
    [
      ["", "top/top.thy: there is no block named main"],
      ["main {", "expected an entry or }, but found the end of the file"],
      ["Main { }", 'top/top.thy:4: expected a block, such as main { ... }, but found "Main { }"'],
      ["main { }\nmain { }", "top/top.thy:5: two blocks are named main: here and at line 4"],
      ["main { import: a }", "the block main imports a, and there is no such block"],
      ["a { import: main }\nmain { import: a }", "a cycle: a imports main imports a"],
      ["main { colour: red }", "no entry called colour"],
      ['main { article: "def.art" package: lib-1.0 }', "more than one article or package"],
      ['main { article: "def.art" checksum: 00 }', "a checksum but no package"],
      ["main { package: lib-1.0 checksum: 00 checksum: 00 }", "two checksums"],
      ['main { interpret: const "a" as "b" }', "an interpretation but no article or package"],
      ["main { package: lib }", "expected a package's name and version"],
      ["main { package: lib-01.0 }", "expected a package's name and version"],
      ["name: again\nmain { }", "name is given twice"],
      ["requires: lib-1.0\nmain { }", "without a version"],
      ["show: N\nmain { }", 'expected show: "A.B"'],
      ['main { article: "no.art" }', "top/top.thy:4: cannot read top/no.art: no such file or directory"],
      ['main { article: "." }', "top is not a regular file"],
      ['main { article: "a\0b" }', "cannot read"],
      ['main { article: "top.thy" }', 'top/top.thy:1: unknown command "name:"'],
      ["main { package: other-2 }", "top includes other-2, which is not in ."],
      ["main { package: lib-1.1 }", "top includes lib-1.1, but lib/lib.thy is lib-1.0"],
      ["main { package: back-1.0 }", "back/back.thy:4: the packages form a cycle: top includes back includes top"],
      [
        `${def}use { article: "use.art" } main { import: def import: use }`,
        'two different constants named "N.c" meet here: a defined one in top/def.art, and an undefined one in top/use.art',
      ],
      [`# ${"x".repeat(LIMITS.textBytes)}`, "larger than the limit"],
    ].map(([blocks, message]) => [message, blocks]),
  )("refuses: %s", async (message, blocks) => {
    expect(await refusal(top(blocks, { "back/back.thy": theory("back", "main { package: top-1.0 }") }))).toContain(
      message,
    )
  })

  it("refuses packages that double 60 times", async () => {
    const level = (n) => [
      `p${n}/p${n}.thy`,
      theory(`p${n}`, n ? `a { package: p${n - 1}-1.0 } main { package: p${n - 1}-1.0 }` : "main { }"),
    ]
    const levels = Object.fromEntries(Array.from({ length: 61 }, (_, n) => level(n)))
    expect(await refusal(top("main { package: p60-1.0 }", levels))).toContain("past the limit of 10000 blocks")
  })
})

describe("requires", () => {
  const user = (others) => top('main { article: "use.art" }', others, "requires: lib")

  it("is resolved only with a repository", async () => {
    const at = user()
    expect([await counts(at), await counts(at, { repo: at() })]).toEqual([
      [1, 1],
      [1, 0],
    ])
  })

  it("takes the newest version", async () => {
    const at = user({
      "repo/lib-1.9/lib.thy": "main { }",
      "repo/lib-1.10/lib.thy": LIBRARY["lib/lib.thy"],
      "repo/lib-1.10/c.art": DEFINES,
    })
    expect(await counts(at, { repo: at("repo") })).toEqual([1, 0])
  })

  it("names both sides of a missing package and of a cycle", async () => {
    const at = user({ "repo/x": "", "lib/lib.thy": theory("lib", "main { }", "requires: top") })
    expect(await refusal(at, { repo: at("repo") })).toBe("top/top.thy:3: top requires lib, which is not in repo")
    expect(await refusal(at, { repo: at() })).toContain("a cycle: top requires lib requires top")
  })
})

describe("confinement", () => {
  it.each(["article", "interpretation"])("keeps an %s inside the folder", async (key) => {
    const block = (path) => `main { ${key}: "${path}" ${key === "article" ? "" : "package: lib-1.0"} }`
    const elsewhere = folderWith({ "secret.art": "" })
    for (const path of ["../lib/c.art", "../top-secret/a.art", "../missing", elsewhere("secret.art")]) {
      expect(await refusal(top(block(path), { "top-secret/a.art": "" }))).toMatch("is outside top, so it is not read")
    }
    for (const path of ["link.art", "folder/secret.art"]) {
      const at = top(block(path))
      symlinkSync(elsewhere("secret.art"), at("top/link.art"))
      symlinkSync(elsewhere(), at("top/folder"))
      expect(await refusal(at, { repo: at() })).toMatch("is linked to a place outside")
    }
  })

  it("follows no link out of the repository to a package", async () => {
    const elsewhere = folderWith({ "far.thy": theory("far", "main { }") })
    const [byFolder, byFile] = [top("main { package: far-1.0 }"), top("main { package: far-1.0 }", { "far/x": "" })]
    symlinkSync(elsewhere(), byFolder("far"))
    symlinkSync(elsewhere("far.thy"), byFile("far/far.thy"))
    for (const at of [byFolder, byFile]) expect(await refusal(at)).toMatch("is linked to a place outside")
  })

  it("allows the repository, and links that stay inside", async () => {
    const at = top('a { article: "../lib/c.art" } main { article: "link.art" }')
    symlinkSync("def.art", at("top/link.art"))
    expect(await counts(at, { repo: at() })).toEqual([1, 0])
  })
})

describe("interpretations", () => {
  it("apply from the innermost block out, before imports are consulted", async () => {
    const at = top(
      'def { interpret: const "N.c" as "e" article: "def.art" } main { import: def interpretation: "outer.int" package: user-1.0 }',
      {
        "top/outer.int": '# Rules do not chain.\nconst "d"\n  as "e" const "e" as "f"\nconst "N.c" as "wrong"',
        "user/user.thy": theory("user", 'main { interpret: const "N.c" as "d" article: "use.art" }'),
        "user/use.art": USES,
      },
    )
    const { theorems, assumptions } = await checked(at)
    expect([theorems.map(show), assumptions]).toEqual([["|- (((\\p. p) = (\\p. p)) = e)"], []])
  })

  it("rename whole names of symbols only", async () => {
    const interpretation = await run(
      parseInterpretation('const "a" as "b" const "N" as "M" const "c" as "b" type "a" as "t"'),
    )
    const statement = app(constant("N.a", fun(bool, fun(bool, bool))), v("a"), eq(constant("a"), constant("c")))
    expect(await proved(version6(assumed(statement)), { interpretation })).toEqual(["|- ((N.a a) (b = b))"])
  })

  it.each([
    ['const "a" as "b"\nconst "a" as "b"', 'a.int:2: const "a" is interpreted twice: here and at a.int:1'],
    ['const "a" "b"', "a.int:1: expected as"],
    ['\n\nterm "a" as "b"', "a.int:3: expected type or const"],
    ['const "a\\q" as "b"', "unknown escape"],
  ])("refuse %j", async (text, message) => {
    expect((await run(Effect.flip(parseInterpretation(text, { file: "a.int" })))).message).toContain(message)
  })
})

it("shortens shown names where that is not ambiguous", async () => {
  const names = ["A.a", "A.B.b", "C.c", "A.same", "A.B.same", "A.=", "A.x"]
  const statement = names.reduce((rest, name) => eq(constant(name), rest), v("x"))
  const at = top(
    'main { article: "a.art" }',
    { "top/a.art": version6(assumed(statement)) },
    'show: "A"\nshow: "A.B"\nshow: "C" as "D"',
  )
  const { shows, theorems } = await checked(at)
  expect(show(withShownNames(shows, theorems[0]))).toBe(
    "|- (A.x = (A.= = (A.B.same = (A.same = (D.c = (b = (a = x)))))))",
  )
})
