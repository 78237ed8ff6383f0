import { spawnSync } from "node:child_process"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("../../../../", import.meta.url))
export const bin = `${root}apps/cli/bin/ehol.js`

/** Runs the built command from the project's root. `options` are those of `spawnSync`. */
export function ehol(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    timeout: 280_000,
    ...options,
  })
  return { status, stdout, stderr }
}

export const jsonLines = ({ stdout }) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line))

/** For `afterEach`. Vitest fails a run whose tests block the event loop for a minute on end. */
export const breathe = () => new Promise((resolve) => setTimeout(resolve))
