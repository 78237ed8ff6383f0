// Finds and parses a package with all that it includes and requires, so that a fault there shows before any proof runs.
import * as Effect from "effect/Effect"
import { LIMITS } from "../article/limits.js"
import { PackageError, type PackagePosition } from "../errors.js"
import type { Interpretation } from "../interpretation.js"
import type { Files, FoundFile, Place } from "./files.js"
import { orRefusal, readRules, toInterpretation } from "./rules.js"
import { type Block, lookUpKey, type PackageMention, parseTheoryFile, type TheoryFile, VERSION } from "./theory-file.js"

interface Source extends TheoryFile {
  readonly file: Place
  readonly folder: Place
  readonly label: string
}

export interface LoadedBlock {
  readonly block: Block
  readonly interpretation: Interpretation
  readonly article: FoundFile | undefined
  readonly included: LoadedPackage | undefined
}

export interface LoadedPackage {
  readonly source: Source
  readonly blocks: readonly LoadedBlock[]
  /** These two count what is included too, each time that it is. */
  readonly blockCount: number
  readonly articleBytes: number
}

/** Each package with those that it requires, which come before it. */
export type Plan = ReadonlyMap<LoadedPackage, readonly LoadedPackage[]>

type Loading<A> = Effect.Effect<A, PackageError>

function newestFirst(left: string, right: string): number {
  const [mine, theirs] = [left.split(".").map(Number), right.split(".").map(Number)]
  return mine.map((part, at) => (theirs[at] ?? -1) - part).find(Boolean) ?? theirs.length - mine.length
}

function cycleError(position: PackagePosition, path: readonly Source[], again: Source, verb: string): PackageError {
  const cycle = [...path.slice(path.indexOf(again)), again].map(({ label }) => label)
  return new PackageError(position, `the packages form a cycle: ${cycle.join(` ${verb} `)}`)
}

export class Loader {
  readonly #sources = new Map<string, Source>()
  readonly #packages = new Map<Source, LoadedPackage>()
  readonly #listings = new Map<string, readonly string[]>()
  readonly #plan = new Map<LoadedPackage, readonly LoadedPackage[]>()
  /** The repository, or nothing. */
  readonly #repositories: readonly Place[]

  constructor(
    private readonly files: Files,
    repository: Place | undefined,
  ) {
    this.#repositories = repository === undefined ? [] : [repository]
  }

  /** The last of the plan is the package in `file`. */
  plan(file: string): Loading<Plan> {
    return Effect.gen(this, function* () {
      const position = { file, line: 0 }
      const place = yield* this.files.given(position, file)
      const folder = yield* this.files.given(position, this.files.path.dirname(file))
      yield* this.#require(yield* this.#source(position, place, folder), [])
      return this.#plan
    })
  }

  #source(position: PackagePosition, file: Place, folder: Place): Loading<Source> {
    const known = this.#sources.get(file.real)
    if (known !== undefined) return Effect.succeed(known)
    return Effect.flatMap(this.files.text(position, file), (bytes) =>
      orRefusal(() => {
        const theory = parseTheoryFile(file.shown, bytes)
        const source = { ...theory, file, folder, label: lookUpKey(theory, "name") ?? file.shown }
        this.#sources.set(file.real, source)
        return source
      }),
    )
  }

  /** The folders in `root` that may hold the package, the likeliest first. */
  #candidates(root: Place, { position, name, version }: PackageMention): Loading<string[]> {
    const known = this.#listings.get(root.real)
    return Effect.map(known ? Effect.succeed(known) : this.files.list(position, root), (entries) => {
      this.#listings.set(root.real, entries)
      const versioned = new RegExp(`^${name}-(${VERSION})$`)
      const versions = entries.flatMap((entry) => (entry.startsWith(name) && versioned.exec(entry)?.[1]) || [])
      const folders = versions.sort(newestFirst).map((each) => `${name}-${each}`)
      return [...new Set([`${name}-${version}`, name, ...folders])].filter((folder) => entries.includes(folder))
    })
  }

  #find(user: Source, wanted: PackageMention, roots: readonly Place[]): Loading<Source> {
    const { position, name, version } = wanted
    return Effect.gen(this, function* () {
      const others: string[] = []
      for (const root of roots) {
        for (const entry of yield* this.#candidates(root, wanted)) {
          const folder = yield* this.files.within(position, root, entry, [root])
          const file = yield* this.files.within(position, folder, `${name}.thy`, [folder, ...this.#repositories])
          const source = yield* this.#source(position, file, folder)
          const [ownName = name, ownVersion] = [lookUpKey(source, "name"), lookUpKey(source, "version")]
          if (ownName === name && (version === undefined || version === ownVersion)) return source
          others.push(`${file.shown} is ${ownName}${ownVersion === undefined ? " with no version" : `-${ownVersion}`}`)
        }
      }
      const need = `${user.label} ${version === undefined ? `requires ${name}` : `includes ${name}-${version}`}`
      const outcome =
        others.length > 0
          ? `but ${others.join(" and ")}`
          : `which is not in ${roots.map(({ shown }) => shown).join(" or ")}`
      return yield* new PackageError(position, `${need}, ${outcome}`)
    })
  }

  #block(source: Source, block: Block, path: readonly Source[]): Loading<LoadedBlock> {
    const { files } = this
    const { folder } = source
    const bounds = [folder, ...this.#repositories]
    return Effect.gen(this, function* () {
      let rules = block.rules
      for (const { position, name } of block.interpretations) {
        const file = yield* files.within(position, folder, name, bounds)
        const bytes = yield* files.text(position, file)
        rules = rules.concat(yield* orRefusal(() => readRules(file.shown, bytes)))
      }
      let article: FoundFile | undefined
      let included: LoadedPackage | undefined
      if (block.article !== undefined) {
        const { position, name } = block.article
        article = yield* files.regular(position, yield* files.within(position, folder, name, bounds))
      } else if (block.package !== undefined) {
        const beside = { shown: files.path.join(folder.shown, ".."), real: files.path.dirname(folder.real) }
        const roots = [...this.#repositories.filter(({ real }) => real !== beside.real), beside]
        const found = yield* this.#find(source, block.package, roots)
        if (path.includes(found)) return yield* cycleError(block.package.position, path, found, "includes")
        included = yield* this.#include(found, path)
      }
      return { block, interpretation: yield* orRefusal(() => toInterpretation(rules)), article, included }
    })
  }

  #include(source: Source, includers: readonly Source[]): Loading<LoadedPackage> {
    const known = this.#packages.get(source)
    if (known !== undefined) return Effect.succeed(known)
    return Effect.gen(this, function* () {
      const blocks: LoadedBlock[] = []
      let [blockCount, articleBytes] = [0, 0]
      for (const block of source.blocks) {
        const loaded = yield* this.#block(source, block, [...includers, source])
        blocks.push(loaded)
        blockCount += 1 + (loaded.included?.blockCount ?? 0)
        articleBytes += loaded.article?.size ?? loaded.included?.articleBytes ?? 0
        if (blockCount > LIMITS.packageBlocks) {
          const reason = `with all that it includes, ${source.label} is past the limit of ${LIMITS.packageBlocks} blocks`
          return yield* new PackageError(block.position, reason)
        }
      }
      const loaded = { source, blocks, blockCount, articleBytes }
      this.#packages.set(source, loaded)
      return loaded
    })
  }

  /** An included package gets what it requires from the imports of its block, so only the outermost come here. */
  #require(source: Source, requirers: readonly Source[]): Loading<LoadedPackage> {
    return Effect.gen(this, function* () {
      const loaded = yield* this.#include(source, [])
      if (this.#plan.has(loaded)) return loaded
      const path = [...requirers, source]
      const required: LoadedPackage[] = []
      for (const mention of this.#repositories.length > 0 ? source.requires : []) {
        const found = yield* this.#find(source, mention, this.#repositories)
        if (path.includes(found)) return yield* cycleError(mention.position, path, found, "requires")
        required.push(yield* this.#require(found, path))
      }
      this.#plan.set(loaded, required)
      return loaded
    })
  }
}
