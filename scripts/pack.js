// Packs each built package that users get. The tarballs go to tarballs/, or to the folder that is given.
import { execFileSync } from "node:child_process"
import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs"
import { dirname, join, resolve } from "node:path"
import { readJson, releasedPackages, root } from "./workspace.js"

/** The compiler leaves the output of a deleted source file behind. */
function removeOrphans(dist) {
  for (const name of readdirSync(dist, { recursive: true }).filter((file) => file.endsWith(".js.map"))) {
    const map = join(dist, name)
    if (existsSync(join(dirname(map), readJson(map).sources[0]))) continue
    for (const ending of [".js.map", ".js", ".d.ts"]) rmSync(map.replace(/\.js\.map$/, ending), { force: true })
  }
}

const given = process.argv[2]
const destination = resolve(given ?? join(root, "tarballs"))
// An older version beside a new one would be installed with it by `*.tgz`.
if (given === undefined) rmSync(destination, { recursive: true, force: true })
mkdirSync(destination, { recursive: true })

const released = releasedPackages()
for (const { folder } of released) removeOrphans(join(folder, "dist"))

// pnpm, unlike npm, puts versions in place of `workspace:*`, and adds the root's licence to each package.
const pnpm = join(root, "node_modules/pnpm/bin/pnpm.cjs")
const filters = released.map(({ manifest }) => `--filter=${manifest.name}`)
execFileSync(process.execPath, [pnpm, ...filters, "pack", "--pack-destination", destination], {
  cwd: root,
  stdio: ["ignore", "ignore", "inherit"],
})
console.log(`Packed ${released.length} packages into ${destination}`)
