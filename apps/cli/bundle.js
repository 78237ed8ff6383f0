// Bundles the command into one file, and stores V8's compiled code for it. Loading Effect module by module takes about
// a second, and compiling the bundle afresh a tenth of one.
import { execFileSync } from "node:child_process"
import { rmSync } from "node:fs"
import { build } from "esbuild"

const options = {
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
}

/** Leaves out all that is imported dynamically, but for the printer, which a report on an article may need. */
const articlesOnly = {
  name: "articles-only",
  setup: (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === "dynamic-import" && !path.endsWith("/statements.js") ? { external: true } : undefined,
    ),
}

rmSync("dist", { recursive: true, force: true })
await build({ ...options, entryPoints: { ehol: "src/main.ts" } })
await build({ ...options, entryPoints: { articles: "src/main.ts" }, plugins: [articlesOnly] })

// Only functions that have run are compiled, so each bundle's cache is made after a real check.
for (const example of ["truth.art", "packages/truth/truth.thy"]) {
  execFileSync(process.execPath, ["bin/ehol.js", "check", `../../examples/${example}`], {
    env: { ...process.env, EHOL_WRITE_CODE_CACHE: "1" },
  })
}
