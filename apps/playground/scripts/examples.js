import { readdirSync, readFileSync } from "node:fs"

const folder = new URL("../examples/", import.meta.url)
const files = [...readdirSync(folder).sort(), "../../../examples/primes.ml"]

/** The first is what a new visitor sees. */
export const examples = files.map((file) => ({
  id: /([a-z-]+)\.ml$/.exec(file)[1].replace(/^-/, ""),
  text: readFileSync(new URL(file, folder), "utf8").replaceAll("\r\n", "\n"),
}))
