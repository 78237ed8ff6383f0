import { fileURLToPath } from "node:url"

/** The path of a file in the repository's `examples` folder, wherever the demo is run from. */
export function examplePath(name: string): string {
  return fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url))
}
