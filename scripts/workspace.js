import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("..", import.meta.url))

export const readJson = (file) => JSON.parse(readFileSync(file, "utf8"))

/** The packages that users get: all of the workspace that are not private. */
export function releasedPackages() {
  return ["packages", "apps"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => ({ name, folder: join(root, group, name) })))
    .filter(({ folder }) => existsSync(join(folder, "package.json")))
    .map((found) => ({ ...found, manifest: readJson(join(found.folder, "package.json")) }))
    .filter(({ manifest }) => !manifest.private)
}
