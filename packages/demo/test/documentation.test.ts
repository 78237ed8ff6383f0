// Type-checks and runs each ```ts block of README.md and docs/*.md, as a module of its own that may import any package
// of the workspace and use top-level await. It runs in an empty folder that has a copy of `examples`.
//
// - A block whose first line is `// NAME.ts` can be imported by later ones.
// - A comment `// prints: TEXT` demands TEXT in what the block logs.
import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { afterAll, beforeAll, expect, it } from "@effect/vitest"
import { blocksIn, root } from "./support/manual.js"

const examples = blocksIn("ts", "typescript")

const RUNNER = `
import { writeFileSync } from "node:fs"
import { format } from "node:util"
const results = {}
for (const name of process.argv.slice(2)) {
  const result = (results[name] = { output: "" })
  console.log = (...parts) => { result.output += format(...parts) + "\\n" }
  await import("./" + name + ".js").catch((error) => { result.error = String(error) })
}
writeFileSync("results.json", JSON.stringify(results))
`

let folder = ""
let complaints = []
let results = {}

function link(name, target) {
  const path = join(folder, "node_modules", name)
  if (!fs.existsSync(join(root, target)) || fs.existsSync(path)) return
  fs.mkdirSync(dirname(path), { recursive: true })
  fs.symlinkSync(join(root, target), path, "junction")
}

beforeAll(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "ehol-docs-"))
  const write = (name, text) => fs.writeFileSync(join(folder, name), text)
  const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", timeout: 140_000 })

  for (const name of fs.readdirSync(join(root, "packages"))) link(`@effect-hol/${name}`, `packages/${name}`)
  for (const name of ["effect", "@effect/platform", "@effect/platform-node", "@types/node"]) {
    link(name, `node_modules/${name}`)
  }
  link("@effect/schema", "packages/ext/node_modules/@effect/schema")
  fs.cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true })
  const compilerOptions = { strict: true, target: "ES2022", module: "NodeNext", types: ["node"], skipLibCheck: true }
  write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["*.ts"] }))
  write("package.json", '{ "type": "module" }')
  write("runner.js", RUNNER)
  for (const { name, code } of examples) {
    write(`${name}.ts`, code)
    const [, file] = /^\/\/ ([\w-]+\.ts)\n/.exec(code) ?? []
    if (file) write(file, code)
  }

  const compile = (...flags) => node(join(root, "node_modules/typescript/bin/tsc"), "--pretty", "false", ...flags)
  const compiled = compile("--noCheck")
  const ran = node("runner.js", ...examples.map(({ name }) => name))
  expect(ran.status, `${compiled.stdout}${compiled.stderr}${ran.stderr}`).toBe(0)
  results = JSON.parse(fs.readFileSync(join(folder, "results.json"), "utf8"))
  // Afterwards, since one example imports what another generates.
  complaints = compile("--noEmit")
    .stdout.split(/\n(?! )/)
    .filter((line) => line !== "")
}, 300_000)

afterAll(() => fs.rmSync(folder, { recursive: true, force: true }))

it("the examples type-check", () => {
  expect(examples.length).toBeGreaterThan(0)
  expect(complaints).toEqual([])
})

it.each(examples)("the example at $place runs", ({ name, code }) => {
  expect(results[name].error).toBeUndefined()
  for (const [, text] of code.matchAll(/\/\/ prints: (.*)/g)) expect(results[name].output).toContain(text)
})
