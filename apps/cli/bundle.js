// Bundles the command into one file, and stores V8's compiled code for it. Loading Effect module by module takes about
// a second, and compiling the bundle afresh a tenth of one.
import { execFileSync } from "node:child_process"
import { rmSync } from "node:fs"
import { build } from "esbuild"

rmSync("dist", { recursive: true, force: true })
await build({
  entryPoints: { ehol: "src/main.ts" },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  // Effect and its libraries shake better as ES modules.
  mainFields: ["module", "main"],
  minifyWhitespace: true,
  legalComments: "linked",
  logLevel: "warning",
})

// Only functions that have run are compiled, so the cache is made after a real check.
execFileSync(process.execPath, ["bin/ehol.js", "check", "../../examples/truth.art"], {
  env: { ...process.env, EHOL_WRITE_CODE_CACHE: "1" },
})
