// What the benchmarks on OpenTheory articles share.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { gunzipSync } from "node:zlib"
import { type Setup, sharedFile } from "./benchmark.js"
import { ehol, type Program } from "./measure.js"

/** Writes the standard library's article, `copies` times over, into the scratch folder. */
export function writeBase(setup: Setup, copies = 1, lineEnd = "\n"): string {
  const text = gunzipSync(readFileSync(sharedFile(setup, "opentheory/base.art.gz"))).toString("latin1")
  const file = join(setup.scratch, `base-${copies}-${lineEnd.length}.art`)
  const whole = text + text.replace("6\nversion\n", "").repeat(copies - 1)
  writeFileSync(file, whole.replaceAll("\n", lineEnd), "latin1")
  return file
}

export function checkBase(file: string): Program {
  return { command: ehol("check", file), expect: /ok, 1340 theorems from 3 assumptions/ }
}

/** The opentheory tool with a root folder of its own, whose configuration names no remote package server. */
export function opentheoryTool({ opentheory, scratch }: Setup, ...args: string[]): Program["command"] | undefined {
  if (opentheory === undefined) return undefined
  const root = join(scratch, "opentheory")
  for (const folder of ["packages", "staging", "repos"]) mkdirSync(join(root, folder), { recursive: true })
  writeFileSync(join(root, "config"), "[repo]\nname = local\nurl = http://127.0.0.1:9/\nrefresh = 604800\n")
  return [opentheory, "--minheap", "500", "--root-dir", root, ...args]
}
