import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as NodePath from "@effect/platform-node/NodePath"
import * as Effect from "effect/Effect"
import { onTestFinished } from "vitest"
import { run } from "./articles"

/** Writes files into a folder that lasts for the test. The result gives the path of anything in it. */
export function folderWith(files = {}) {
  const root = mkdtempSync(join(tmpdir(), "ehol-"))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
  return (name = ".") => join(root, name)
}

export const runWithFiles = (job) => run(Effect.provide(job, [NodeFileSystem.layer, NodePath.layer]))
