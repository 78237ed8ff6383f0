// Proves the libraries of src/source.ts and stores them in dist/stored. One whose code is unchanged is kept.
// `node scripts/store.js FILE` does so only for the libraries that src/theories/FILE.ts exports, and what they need.
import { createHash } from "node:crypto"
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { basename, dirname, join } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import { Classical } from "@effect-hol/logic"
import { storedLibrary } from "@effect-hol/theory"
import { storeLibraries } from "@effect-hol/theory/generate"
import * as Effect from "effect/Effect"
import { knownState } from "../dist/known-state.js"

const root = fileURLToPath(new URL("..", import.meta.url))
const [theories, directory] = [join(root, "dist/theories"), join(root, "dist/stored")]
const read = (file) => readFileSync(file, "utf8")
const digest = (texts) => texts.reduce((hash, text) => hash.update(text), createHash("sha256")).digest("hex")

function modulesIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"))
  return names.sort().map((name) => join(folder, name))
}

function withImports(file, found = new Set()) {
  if (found.has(file)) return found
  found.add(file)
  for (const [, path] of read(file).matchAll(/ from "(\.[^"]+)"/g)) withImports(join(dirname(file), path), found)
  return found
}

const dependencies = Object.keys(JSON.parse(read(join(root, "package.json"))).dependencies)
const foundations = digest(
  dependencies
    .filter((name) => name.startsWith("@effect-hol/"))
    .flatMap((name) => modulesIn(join(root, "node_modules", name, "dist")).map(read)),
)

// The compiler leaves the output of a deleted file behind.
const scripts = modulesIn(theories)
  .filter((file) => existsSync(join(root, "src/theories", file.slice(theories.length, -3).concat(".ts"))))
  .map((file) => ({ file, text: read(file) }))

/** The first line of a stored module: a digest of all the code that went into it. */
function stamp(name) {
  const own = scripts.find(({ text }) => new RegExp(`defineLibrary\\(\\s*"${name}"`).test(text))
  // With no script of its own here, a library has a computed name and could be in any.
  const files = own ? withImports(own.file) : scripts.flatMap(({ file }) => [...withImports(file)])
  return `// Generated from ${digest([foundations, ...Array.from(files, read)])}\n`
}

function withNeeds(libraries, found = new Map()) {
  for (const library of libraries) {
    if (!found.has(library.name)) withNeeds(library.needs, found).set(library.name, library)
  }
  return found
}

const foreign = withNeeds([Classical])

/** The stored forms that are up to date. */
function keptOf(libraries) {
  const kept = new Map(foreign)
  for (const { name, needs } of withNeeds(libraries).values()) {
    if (foreign.has(name)) continue
    const file = join(directory, `${name}.js`)
    const [bases, text] = [needs.map((need) => kept.get(need.name)), existsSync(file) ? read(file) : ""]
    if (bases.includes(undefined) || !text.startsWith(stamp(name))) continue
    kept.set(
      name,
      storedLibrary(name, bases, () => Buffer.from(text.split('"')[1], "base64"), knownState()),
    )
  }
  return kept
}

async function store(libraries) {
  const kept = keptOf(libraries)
  if (libraries.every(({ name }) => kept.has(name))) return
  const result = await Effect.runPromise(Effect.either(storeLibraries([...kept.values(), ...libraries], knownState())))
  if (result._tag === "Left") {
    console.error(`${result.left.name}: ${result.left.message}`)
    process.exit(1)
  }
  for (const [name, bytes] of result.right) {
    writeFileSync(
      join(directory, `${name}.js`),
      `${stamp(name)}export default "${Buffer.from(bytes).toString("base64")}"\n`,
    )
  }
  console.log(`Proved and stored ${[...result.right.keys()].join(", ")}`)
}

async function librariesIn(file) {
  return Object.values(await import(pathToFileURL(file))).filter((value) => value?.checkpoint !== undefined)
}

mkdirSync(directory, { recursive: true })
const only = process.argv[2]
if (only === undefined) {
  const libraries = await librariesIn(join(root, "dist/source.js"))
  const entries = [...withNeeds(libraries).values()]
    .filter(({ name }) => !foreign.has(name))
    .map(
      ({ name, needs }) =>
        `  ${name}: { needs: ${JSON.stringify(needs.map((need) => need.name))}, fetch: () => import("./${name}.js") },\n`,
    )
  writeFileSync(join(directory, "index.js"), `// Generated.\nexport const manifest = {\n${entries.join("")}}\n`)
  await store(libraries)
} else {
  const wanted = `/theories/${only.replace(/^.*theories\//, "").replace(/\.[jt]s$/, "")}.js`
  const script = scripts.find(({ file }) => pathToFileURL(file).pathname.endsWith(wanted))
  if (script === undefined) {
    console.error(`There is no compiled theory ${basename(only)} in src/theories`)
    process.exit(1)
  }
  const libraries = await librariesIn(script.file)
  // The needs are stored first, so that they are kept when a proof in the file fails.
  await store(libraries.flatMap(({ needs }) => needs))
  await store(libraries)
}
