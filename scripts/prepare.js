// npm runs this after `npm install` in a clone, and when it installs the repository from git. It knows nothing of the
// workspace, so pnpm installs that, and the command is built with the packages under it.
import { spawnSync } from "node:child_process"
import { basename } from "node:path"

// pnpm runs this too, at the end of `npm run setup`. Then the workspace is installed, and building is another step.
// biome-ignore lint/suspicious/noUndeclaredEnvVars: this script is no task of turbo
if (basename(process.env.npm_execpath ?? "").startsWith("pnpm")) process.exit(0)

const { status } = spawnSync("npm run setup && npm run build -- --filter=@effect-hol/cli", {
  shell: true,
  stdio: "inherit",
})
process.exit(status ?? 1)
