import { spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import { readdirSync, readFileSync } from "node:fs"
import { gzipSync } from "node:zlib"
import { afterEach, describe, expect, it } from "@effect/vitest"
import { assumed, constant, definition, p, version6 } from "../../../packages/opentheory/test/support/articles"
import { folderWith } from "../../../packages/opentheory/test/support/folders"
import { bin, breathe, ehol, jsonLines, root } from "./support/ehol"

afterEach(breathe)

const ESCAPE = "\x1b"
const GOOD = version6(definition("c"))
const FILES = {
  "good.art": GOOD,
  "good.art.gz": gzipSync(GOOD),
  "bad.art": version6("7 ref"),
  "assumes.art": version6(assumed(constant("N.big"))),
  "untidy.art": `${GOOD}nil\n`,
  "a/a.thy": 'requires: b\nshow: "N"\nmain { article: "a.art" }',
  "a/a.art": version6(assumed(constant("N.big"))),
  "b/b.thy": 'main { article: "b.art" }',
  "b/b.art": version6("7 ref"),
}
const check = (args, options = {}) => ehol(["check", ...args], { cwd: folderWith(FILES)(), ...options })
const lines = (text) => text.trimEnd().split("\n")

/** A gigabyte of harmless commands, in a megabyte. */
const endless = () => Buffer.concat(Array(500).fill(gzipSync("nil \npop \n".repeat(200_000))))

it("accepts the examples", () => {
  const { status, stdout, stderr } = ehol([
    "check",
    "--strict",
    "examples/truth.art",
    "examples/contraposition.art",
    "examples/packages/truth/truth.thy",
  ])
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" })
  expect(lines(stdout).at(-1)).toBe("examples/packages/truth/truth.thy: ok, 2 theorems from 0 assumptions")
})

it("reports each file by itself, with warnings on standard error", () => {
  expect(check(["bad.art", "good.art.gz", "assumes.art", "untidy.art", "-"], { input: gzipSync(GOOD) })).toEqual({
    status: 1,
    stdout: expect.stringMatching(
      /^bad.art:4: error: ref: the dictionary has no key 7\nbad.art: FAILED\ngood.art.gz: ok, 1 theorem from 0 assumptions\nassumes.art: ok, 1 theorem from 1 assumption, 1 not standard\n {2}assumes \|- .*N.big.*\nuntidy.art: ok, 1 theorem from 0 assumptions\n-: ok, 1 theorem from 0 assumptions\n$/,
    ),
    stderr: expect.stringMatching(/^untidy.art:\d+: warning: 1 object is left on the stack\n$/),
  })
})

it.each([[[]], [["--jobs", "3"]]])("prints JSON in the order given, with %j", (jobs) => {
  const at = folderWith({ ...FILES, "slow.art": `${GOOD}${"nil \npop \n".repeat(1_000_000)}` })
  const files = ["slow.art", "bad.art", "none.art", "a", "none.thy", "-", "assumes.art", "b/b.thy", "a/a.thy"]
  const result = ehol(["check", "--json", "--strict", ...jobs, ...files], { cwd: at(), input: GOOD })
  const unreadable = { ok: false, failures: [{ line: 0, message: expect.stringContaining("cannot read the file") }] }
  expect([result.status, result.stderr]).toEqual([2, ""])
  expect(jsonLines(result).map(({ file }) => file)).toEqual(files)
  expect(jsonLines(result)).toMatchObject([
    { ok: true, theorems: 1, assumptions: 0, failures: [] },
    { ok: false, failures: [{ line: 4, command: "ref", message: "ref: the dictionary has no key 7" }] },
    unreadable,
    unreadable,
    unreadable,
    { ok: true },
    { ok: false, theorems: 1, assumptions: 1, failures: [{ message: expect.stringContaining("--strict") }] },
    { ok: false, failures: [{ file: "b/b.art", line: 4 }] },
    { nonStandard: [expect.stringMatching(/ \(?big\b/)] },
  ])
})

it.each([
  [0, "assumes.art"],
  [1, "assumes.art --strict"],
  [1, "a/a.thy --repo ."],
])("exits with %i for %s", (status, args) => {
  expect(check(args.split(" ")).status).toBe(status)
})

it.each([
  ["--json", "file"],
  ["--stirct good.art", "unknown flag --stirct"],
  ["--jobs 0 good.art", "--jobs takes"],
  ["--timeout 0 good.art", "--timeout takes"],
  ["--repo good.art a/a.thy", "is not a folder"],
  ["- -", "only once"],
  ["good.art --export ./good.art", "one of the files to check"],
  ["good.art --export --strict", "--export"],
])("refuses the call %s", (args, message) => {
  expect(check(args.split(" "))).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) })
})

it("exports several files as one article, and nothing if one fails", () => {
  const at = folderWith(FILES)
  const exporting = (...args) => ehol(["check", ...args], { cwd: at() })
  expect(exporting("good.art", "a/a.thy", "--export", "out.art").status).toBe(0)
  const written = readFileSync(at("out.art"), "utf8")
  expect(jsonLines(exporting("--json", "out.art"))).toMatchObject([
    { ok: true, theorems: 2, assumptions: 1, warnings: [] },
  ])
  expect(exporting("good.art", "bad.art", "--export", "out.art")).toMatchObject({
    status: 1,
    stderr: "ehol: out.art is not written\n",
  })
  expect(exporting("good.art", "--export", "no/out.art")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cannot write"),
  })
  expect(readFileSync(at("out.art"), "utf8")).toBe(written)
  expect(readdirSync(at()).filter((name) => name.startsWith("out"))).toEqual(["out.art"])
})

it("gives up on a file after --timeout, and goes on", () => {
  const at = folderWith({ ...FILES, "long.art.gz": endless() })
  const result = ehol(["check", "--json", "--timeout", "0.5", "long.art.gz", "good.art"], { cwd: at() })
  expect(result.status).toBe(1)
  expect(jsonLines(result)).toMatchObject([
    { failures: [{ message: "the time limit of 0.5 s was reached" }] },
    { ok: true },
  ])
})

it.each(["1", "2"])("stops on an interrupt, with --jobs %s", async (jobs) => {
  const at = folderWith({ ...FILES, "long.art.gz": endless() })
  const child = spawn(process.execPath, [bin, "check", "--jobs", jobs, "good.art", "long.art.gz"], { cwd: at() })
  await once(child.stdout, "data")
  child.kill("SIGINT")
  expect(await once(child, "exit")).toEqual([130, null])
})

it("reads a pipe by name, and does not mind a reader that has left", async () => {
  const piped = spawnSync("sh", ["-c", 'cat examples/truth.art | "$0" "$1" check /dev/stdin', process.execPath, bin], {
    cwd: root,
    encoding: "utf8",
  })
  expect(piped.stdout).toMatch("ok, 1 theorem")
  const child = spawn(process.execPath, [bin, "check", ...Array(20).fill("examples/truth.art")], { cwd: root })
  child.stdout.destroy()
  expect(await once(child, "exit")).toEqual([0, null])
})

it("keeps an article's text from steering the terminal or faking a result", () => {
  const { stdout } = check(["-"], { input: version6(assumed(constant(`${ESCAPE}[2J\\nx.art:ok`)), `${p} pop`) })
  expect(stdout).not.toContain(ESCAPE)
  expect(lines(stdout).filter((line) => !line.startsWith("  "))).toHaveLength(1)
})

describe("on a terminal", () => {
  /** Standard output and error claim to be one. */
  const onTerminal = (environment) => {
    const at = folderWith({
      ...FILES,
      "long.art": "nil \npop \n".repeat(3_000_000),
      "tty.cjs": "process.stdout.isTTY = process.stderr.isTTY = true",
    })
    const env = { ...process.env, TERM: "xterm", NO_COLOR: "", ...environment, NODE_OPTIONS: "--require ./tty.cjs" }
    return ehol(["check", "long.art"], { cwd: at(), env })
  }

  it("there is colour, and a bar that is wiped", () => {
    const { stdout, stderr } = onTerminal({})
    expect(stdout).toContain(`${ESCAPE}[32mok`)
    expect(stderr).toMatch(/\[#*-+\] +\d+% long.art/)
    expect(stderr.endsWith(`\r${ESCAPE}[2K`)).toBe(true)
  })

  it("NO_COLOR turns off colour, and TERM=dumb the bar too", () => {
    expect(onTerminal({ NO_COLOR: "1" }).stdout).not.toContain(ESCAPE)
    const { stdout, stderr } = onTerminal({ TERM: "dumb" })
    expect(stdout + stderr).not.toContain(ESCAPE)
  })
})

it("accepts what ehol prove exports", () => {
  const output = folderWith()("drinker.art")
  expect(ehol(["prove", "?x:A. P x ==> !y. P y", "--export", output]).status).toBe(0)
  expect(readFileSync(output, "utf8")).toContain('"Data.Bool.?"')
  expect(jsonLines(ehol(["check", "--json", "--strict", output]))).toMatchObject([{ ok: true, theorems: 1 }])
})
