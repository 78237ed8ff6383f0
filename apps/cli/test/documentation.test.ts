// Runs the scripts and the transcripts of README.md and docs/*.md, in a folder that has a copy of `examples`.
//
// - An ```ocaml block must pass `ehol check --strict`. One that opens with `(* NAME.ml *)` is saved under that name.
// - In a ```console block, each `$ ` line that runs `ehol` must print the lines under it. `...` stands for any text
//   within a line, or alone on a line for any lines.
// - Under `$ ehol repl`, what follows a `# ` is typed, up to the `;;`. With `--json`, a line with an "op" is.
// - A ```console block that does not open with `$ ` goes on with the last command of its page.
import { spawnSync } from "node:child_process"
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, afterEach, beforeAll, expect, it } from "@effect/vitest"
import { blocksIn, pages } from "../../../packages/demo/test/support/manual.js"
import { bin, breathe, ehol, jsonLines, root } from "./support/ehol.js"

const TYPED = /^# (#.*\n|[\s\S]*?;;.*\n)|^(\{.*"op".*\n)/gm

const scripts = blocksIn("ocaml", "ml").map((block) => ({
  ...block,
  file: /^\(\* (\S+\.ml) \*\)/.exec(block.code)?.[1] ?? `${block.name}.ml`,
}))

const transcripts = pages.flatMap(({ page, blocks }) => {
  const text = blocks.flatMap(({ language, code }) => (language === "console" ? [code] : [])).join("")
  return Array.from(text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm), ([, command, rest]) => ({
    page,
    command: command.replace(/^npx /, ""),
    input: Array.from(rest.matchAll(TYPED), ([, phrase, request]) => phrase ?? request).join(""),
    expected: rest.replace(TYPED, ""),
  })).filter(({ command }) => /(^|\| )ehol /.test(command))
})

function fits(expected, output) {
  const literal = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
  const pattern = expected
    .split(/^\.\.\.\n/m)
    .map((lines) => lines.split("...").map(literal).join(".*"))
    .join("(?:.*\\n)*")
  return new RegExp(`^${pattern}$`).test(output)
}

let folder = ""

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "ehol-transcripts-"))
  cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true })
  for (const { file, code } of scripts) writeFileSync(join(folder, file), code)
})
afterEach(breathe)
afterAll(() => rmSync(folder, { recursive: true, force: true }))

it("the scripts check, and assume nothing", () => {
  const files = scripts.map(({ file }) => file)
  expect(jsonLines(ehol(["check", "--json", "--strict", ...files], { cwd: folder }))).toMatchObject(
    files.map((file) => ({ file, ok: true, failures: [], warnings: [] })),
  )
})

it.skipIf(process.platform === "win32").each(transcripts)("$page: $command", ({ command, input, expected }) => {
  const script = `ehol() { "$NODE" "$EHOL" "$@"; }; exec 2>&1; ${command}`
  const env = { PATH: process.env.PATH, NODE: process.execPath, EHOL: bin, EHOL_HISTORY: "history" }
  const { stdout } = spawnSync("sh", ["-c", script], { cwd: folder, env, input, encoding: "utf8", timeout: 120_000 })
  if (!fits(expected, stdout)) expect(stdout).toBe(expected)
})

it("finds the transcripts, and tells a wrong one", () => {
  expect(transcripts.map(({ page }) => page)).toEqual(expect.arrayContaining(["README.md", "docs/tutorial.md"]))
  const outputs = ["a1\nb\n", "a\nx\ny\nb\n", "a\n", "a\nb\nc\n", "z\na\nb\n"]
  expect(outputs.map((output) => fits("a...\n...\nb\n", output))).toEqual([true, true, false, false, false])
})
