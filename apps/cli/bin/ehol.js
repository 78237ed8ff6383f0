#!/usr/bin/env node
// Runs the bundle with the compiled code that the build stored. V8 ignores that code if another version wrote it.
const { existsSync, readFileSync, writeFileSync } = require("node:fs")
const { basename, join } = require("node:path")
const { Script } = require("node:vm")
const { tuneFor } = require("./tuning.js")

const dist = join(__dirname, "..", "dist")
// Checking articles has a bundle to itself, so that it starts and runs as fast however much else the command can do.
const [command, ...rest] = process.argv.slice(2)
const isArticle = (arg) => /^[^-].*\.art(\.gz)?$/.test(arg)
const isPlain = (arg, index) => isArticle(arg) || (["--json", "--strict"].includes(arg) && rest.indexOf(arg) === index)
const onlyArticles = command === "check" && rest.some(isArticle) && rest.every(isPlain)
// So has proving a formula.
const formulas = rest.filter((arg) => arg !== "--json")
const onlyFormula = command === "prove" && rest.length <= 2 && formulas.length === 1 && /^[^-]/.test(formulas[0])
const bundle = join(dist, onlyArticles ? "articles" : onlyFormula ? "formula" : "ehol")
const filename = `${bundle}.cjs`
const cache = `${bundle}.cache`

if (!existsSync(filename)) {
  console.error("ehol is not built yet: run `npm run setup && npm run build` in the checkout")
  process.exit(2)
}

const cachedData = existsSync(cache) ? readFileSync(cache) : undefined
// esbuild writes ASCII, and Latin-1 is the fastest way to read that.
const script = new Script(`(function (require, __dirname) {${readFileSync(filename, "latin1")}\n})`, {
  // The name is stored with the compiled code, so it must not say where the build ran.
  filename: basename(filename),
  cachedData,
})
if (process.env.EHOL_WRITE_CODE_CACHE) process.on("exit", () => writeFileSync(cache, script.createCachedData()))
else if (onlyArticles) tuneFor("articles")
else if (command === "check" && rest.some((arg) => /\.(ml|hl)$/i.test(arg))) tuneFor("scripts")
script.runInThisContext()(require, dist)
