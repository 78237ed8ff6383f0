// npm runs this after `npm install` in a clone, and when it installs the repository from git. It knows nothing of the
// workspace, so pnpm installs that, and the command is built with the packages under it.
import { spawnSync } from "node:child_process"
import { existsSync, writeFileSync } from "node:fs"
import { basename } from "node:path"

const { npm_execpath: client = "", npm_config_global: isGlobal, _PACOTE_NO_PREPARE_: fromGit } = process.env

if (basename(client).startsWith("pnpm")) {
  // This is the end of `npm run setup`, and building is another step. Without a lock file of its own, a later
  // `npm install` would take pnpm's links for projects, and spend minutes on all their development dependencies.
  if (!existsSync("package-lock.json")) {
    writeFileSync("package-lock.json", `${JSON.stringify({ lockfileVersion: 3, packages: { "": {} } })}\n`)
  }
} else if (isGlobal === "true" && fromGit) {
  // npm would report success, and leave a link to a temporary clone that it has removed.
  console.error("npm cannot install ehol globally from git. In a clone, run `npm install -g .` instead.")
  process.exitCode = 1
} else {
  const steps = "npm run setup && npm run build -- --filter=@effect-hol/cli"
  process.exitCode = spawnSync(steps, { shell: true, stdio: "inherit" }).status ?? 1
}
