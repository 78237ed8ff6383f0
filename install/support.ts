import { execFile } from "node:child_process"
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { delimiter, join } from "node:path"
import { promisify } from "node:util"
import { afterAll, expect, it } from "@effect/vitest"
import { root } from "../scripts/workspace.js"

// `npm run` passes on its settings and the checkout's tools, which a user would not have.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_[^c]|npm_command|NODE_PATH)|prefix$/.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_loglevel: "warn",
  npm_config_prefer_offline: "true",
}

/** What the command prints. Rejects, with all its output, unless it ends with status 0. */
export async function run(cwd, command, ...args) {
  try {
    return await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1 << 26, timeout: 840_000 })
  } catch (error) {
    throw Object.assign(error, { message: `${error.message}\n${error.stdout}` })
  }
}

/** A folder outside the checkout, which is removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "ehol-install-"))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export async function installInEmptyProject(project, packages) {
  mkdirSync(project)
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }')
  await run(project, "npm", "install", ...packages)
}

/** The tests of an `ehol` that npm installed in `project`. `command` is the folder that has its `bin` and `dist`. */
export function itHasAWorkingCommand(project, command) {
  const ehol = async (...args) => {
    cpSync(join(root, "examples"), join(project, "examples"), { recursive: true })
    const { stdout, stderr } = await run(project, join(project, "node_modules/.bin/ehol"), ...args)
    expect(stderr).toBe("")
    return stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line))
  }
  const built = (name) => join(command, "dist", name)

  async function provesAFormula() {
    const formula = "!l. REVERSE (REVERSE l) = l"
    expect(await ehol("prove", "--json", formula)).toMatchObject([{ status: "proved", theorem: `|- ${formula}` }])
  }

  async function checksAnArticle() {
    expect(await ehol("check", "--json", "--strict", "examples/truth.art")).toMatchObject([{ ok: true, theorems: 1 }])
  }

  it("proves a formula", provesAFormula)
  it("checks an article", checksAnArticle)

  it("checks a script and an article on worker threads", async () => {
    const reports = await ehol("check", "--json", "--jobs", "2", "examples/first-proof.ml", "examples/truth.art")
    expect(reports).toMatchObject([
      { ok: true, theorems: 5 },
      { ok: true, theorems: 1 },
    ])
  })

  it("rejects a wrong proof", async () => {
    writeFileSync(join(project, "wrong.ml"), "let BAD = prove(`1 = 2`, ARITH_TAC);;\n")
    await expect(ehol("check", "--json", "wrong.ml")).rejects.toMatchObject({
      code: 1,
      stdout: expect.stringContaining("ARITH_TAC"),
    })
  })

  it("carries the licences of what it bundles", () => {
    const notices = readFileSync(built("THIRD-PARTY-NOTICES.txt"), "utf8")
    for (const name of ["effect", "@effect/cli", "fastest-levenshtein", "pako"]) expect(notices).toContain(`# ${name} `)
    expect(notices).toContain("Permission is hereby granted")
    expect(notices).toContain("Jean-loup Gailly and Mark Adler")
  })

  it("does not say where it was built", () => {
    const telling = readdirSync(built("")).filter((name) =>
      /\/apps\/cli\/dist\//.test(readFileSync(built(name), "latin1")),
    )
    expect(telling).toEqual([])
  })

  it("works when another version of V8 wrote its compiled code", async () => {
    for (const cache of ["ehol.cache", "articles.cache"].map(built)) {
      const bytes = readFileSync(cache)
      // The second word of the header is the hash of V8's version.
      bytes[4] ^= 0xff
      writeFileSync(cache, bytes)
    }
    await provesAFormula()
    await checksAnArticle()
  })
}
