// The syntax of .thy files. Everything here throws `PackageError`.
import type { PackagePosition } from "../errors.js"
import { Cursor, type Rule, readRule, refuse } from "./rules.js"
import type { Show } from "./show.js"

/** A name or path, and where it is written. */
export interface Mention {
  readonly position: PackagePosition
  readonly name: string
}

export interface PackageMention extends Mention {
  readonly version?: string
}

export interface Block extends Mention {
  readonly imports: Mention[]
  readonly rules: Rule[]
  readonly interpretations: Mention[]
  article?: Mention
  package?: PackageMention
  checksum?: string
}

export interface TheoryFile {
  /** Every `key: value` line, in order. */
  readonly information: readonly (readonly [key: string, value: string])[]
  readonly requires: readonly Mention[]
  readonly shows: readonly Show[]
  /** Each comes after those that it imports. */
  readonly blocks: readonly Block[]
}

const NAME = "[a-z][a-z0-9]{0,200}(?:-[a-z][a-z0-9]{0,200}){0,50}"
export const VERSION = "(?:0|[1-9][0-9]{0,20})(?:\\.(?:0|[1-9][0-9]{0,20})){0,20}"
const END = "(?![^\\s}])"
const KEY = /* @__PURE__ */ new RegExp(`(${NAME})[ \\t]*:`, "y")
const INFORMATION = /* @__PURE__ */ new RegExp(`(${NAME})[ \\t]*:([^\\n]*)`, "y")
const BLOCK_START = /* @__PURE__ */ new RegExp(`(${NAME})\\s*\\{`, "y")
const PLAIN_NAME = /* @__PURE__ */ new RegExp(`(${NAME})${END}`, "y")
const VERSIONED_NAME = /* @__PURE__ */ new RegExp(`(${NAME})-(${VERSION})${END}`, "y")
const UNIQUE_KEYS = ["name", "version", "description", "author", "license"]

export function lookUpKey({ information }: Pick<TheoryFile, "information">, key: string): string | undefined {
  return information.find(([own]) => own === key)?.[1]
}

function readShow(position: PackagePosition, value: string): Show {
  const match = /^"([^"]*)"(?:\s*as\s*"([^"]*)")?$/.exec(value)
  if (match === null) refuse(position, 'expected show: "A.B" or show: "A.B" as "C"')
  return { namespace: match[1]!, as: match[2] ?? "" }
}

function readEntry(cursor: Cursor, block: Block): void {
  const { position } = cursor
  const [key] = cursor.expect(KEY, "an entry or }")
  const path = (): Mention => ({ position, name: cursor.quoted("a path").replace(/\\(.)/g, "$1") })
  if ((key === "article" || key === "package") && (block.article ?? block.package) !== undefined) {
    refuse(position, `the block ${block.name} has more than one article or package`)
  }
  if (key === "import") block.imports.push({ position, name: cursor.expect(PLAIN_NAME, "a block's name")[0]! })
  else if (key === "article") block.article = path()
  else if (key === "interpret") block.rules.push(readRule(cursor))
  else if (key === "interpretation") block.interpretations.push(path())
  else if (key === "package") {
    const [name, version] = cursor.expect(VERSIONED_NAME, "a package's name and version, such as bool-1.37")
    block.package = { position, name: name!, version: version! }
  } else if (key === "checksum") {
    if (block.checksum !== undefined) refuse(position, `the block ${block.name} has two checksums`)
    block.checksum = cursor.expect(/([0-9a-f]+)(?![^\s}])/y, "lower-case hexadecimal digits")[0]!
  } else refuse(position, `a block has no entry called ${key}`)
}

function readBlock(cursor: Cursor): Block {
  const { position } = cursor
  const name = cursor.expect(BLOCK_START, "a block, such as main { ... }")[0]!
  const block: Block = { position, name, imports: [], rules: [], interpretations: [] }
  while (cursor.take(/\}/y) === undefined) readEntry(cursor, block)
  if (block.checksum !== undefined && block.package === undefined) {
    refuse(position, `the block ${name} has a checksum but no package`)
  }
  if ((block.article ?? block.package) === undefined && block.rules.length + block.interpretations.length > 0) {
    refuse(position, `the block ${name} has an interpretation but no article or package`)
  }
  return block
}

function importsFirst(blocks: ReadonlyMap<string, Block>): Block[] {
  const sorted = new Set<Block>()
  const importsSeen = new Map<Block, number>()
  for (const root of blocks.values()) {
    const path = [root]
    for (let block = path.at(-1); block !== undefined; block = path.at(-1)) {
      const seen = importsSeen.get(block) ?? 0
      importsSeen.set(block, seen + 1)
      const mention = block.imports[seen]
      if (mention === undefined) {
        sorted.add(path.pop()!)
        continue
      }
      const imported =
        blocks.get(mention.name) ??
        refuse(mention.position, `the block ${block.name} imports ${mention.name}, and there is no such block`)
      if (sorted.has(imported)) continue
      if (importsSeen.has(imported)) {
        const cycle = [...path.slice(path.indexOf(imported)), imported].map(({ name }) => name)
        refuse(mention.position, `the blocks form a cycle: ${cycle.join(" imports ")}`)
      }
      path.push(imported)
    }
  }
  return [...sorted]
}

export function parseTheoryFile(file: string, bytes: Uint8Array): TheoryFile {
  const cursor = new Cursor(file, bytes)
  const information: [string, string][] = []
  const requires: Mention[] = []
  const shows: Show[] = []
  for (;;) {
    const { position } = cursor
    const [key, text] = cursor.take(INFORMATION) ?? []
    if (key === undefined) break
    const value = text!.trim()
    if (UNIQUE_KEYS.includes(key) && lookUpKey({ information }, key) !== undefined)
      refuse(position, `${key} is given twice`)
    information.push([key, value])
    if (key === "show") shows.push(readShow(position, value))
    if (key !== "requires") continue
    if (!new RegExp(`^${NAME}$`).test(value)) refuse(position, "requires takes a package's name, without a version")
    requires.push({ position, name: value })
  }

  const blocks = new Map<string, Block>()
  while (!cursor.atEnd) {
    const block = readBlock(cursor)
    const earlier = blocks.get(block.name)
    if (earlier) refuse(block.position, `two blocks are named ${block.name}: here and at line ${earlier.position.line}`)
    blocks.set(block.name, block)
  }
  if (!blocks.has("main")) refuse({ file, line: 0 }, "there is no block named main")
  return { information, requires, shows, blocks: importsFirst(blocks) }
}
