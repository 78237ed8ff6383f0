// The bundles take the stored libraries from one binary file. As text in a bundle, all of it would be read twice at each
// start: with the source, and with the compiled code.
import { readFileSync } from "node:fs"
import { join } from "node:path"

let all: Uint8Array | undefined

/** The bundler puts a call of this in place of each stored module. */
export function storedBytes(start: number, end: number): Uint8Array {
  all ??= readFileSync(join(__dirname, "libraries.bin"))
  return new Uint8Array(all.buffer, all.byteOffset + start, end - start)
}
