// What a file says of a context: all of it, or what one library changed.
import { attempt, type HOLContext, type HOLError, libraryNames } from "@effect-hol/core"
import { entriesOf, slotIn } from "@effect-hol/core/internal"
import * as Effect from "effect/Effect"
import { DuplicateName } from "../errors.js"
import { type AnyExtension, type ExtClass, getExtCtxt, newExtension } from "../extension.js"
import type { LazyTheorem } from "../lazy-theorem.js"
import { type Sealed, seal } from "../sealed.js"
import { corrupt } from "./node-file.js"
import { convert } from "./schema.js"
import { type Store, StoredValue } from "./store.js"

/** With no `before`, an extension's whole value. */
export interface Change<Value = StoredValue> {
  readonly name: string
  readonly before?: Value
  readonly after: Value
}

export interface Contents<Value = StoredValue> {
  readonly termCounter: number
  readonly typeCounter: number
  readonly libraries: readonly string[]
  readonly flags: readonly (readonly [name: string, value: boolean])[]
  readonly extensions: readonly Change<Value>[]
  readonly exports?: Value
}

export type Unknown = Pick<Contents, "flags" | "extensions">

/** What a file held that its loader did not know. The next save writes it out again. */
export const Carried: ExtClass<Unknown> = newExtension<Unknown>("effect-hol/unknown", { flags: [], extensions: [] })

/** Taken from the files' own lists, against which each replayed axiom is checked. No file can write it: it has no schema. */
export const StoredAxioms: ExtClass<readonly LazyTheorem[]> = newExtension<readonly LazyTheorem[]>(
  "effect-hol/stored-axioms",
  [],
)

function demandDistinct(kind: "flag" | "extension", names: Iterable<string>): void {
  const seen = new Set<string>()
  for (const name of names) {
    if (seen.has(name)) throw new DuplicateName(kind, name)
    seen.add(name)
  }
}

function changeOf(extension: AnyExtension, after: unknown, base?: HOLContext): Effect.Effect<Change<Sealed>, HOLError> {
  const { name, options } = extension
  const store = (value: unknown, other?: unknown): Effect.Effect<Sealed, HOLError> =>
    attempt(() => (base && options.merge?.without ? options.merge.without(value, other) : value)).pipe(
      Effect.flatMap((part) => convert(extension, "encodeUnknown", part)),
      Effect.map((data) => seal(data, `the extension ${name}`)),
    )
  if (base === undefined) return Effect.all({ name: Effect.succeed(name), after: store(after) })
  const before: unknown = getExtCtxt(extension, base)
  return Effect.all({ name: Effect.succeed(name), before: store(before, after), after: store(after, before) })
}

/** All of `context`, or with `base`, how it differs from that. */
export function contentsOf(context: HOLContext, base?: HOLContext): Effect.Effect<Contents<unknown>, HOLError> {
  return Effect.gen(function* () {
    const entries = (yield* attempt(() => entriesOf(context)))
      .filter(({ slot }) => slot.owner !== Carried && slot.owner !== StoredAxioms)
      .filter(({ slot, value }) => base === undefined || slotIn(slot, base) !== value)
      .sort((left, right) => (left.slot.name < right.slot.name ? -1 : 1))
    const carried = base === undefined ? getExtCtxt(Carried, context) : Carried.initValue
    const flags = entries
      .flatMap(({ slot, value }): Contents["flags"] => (slot.kind === "flag" ? [[slot.name, value as boolean]] : []))
      .concat(carried.flags)
    const written = entries.filter(({ slot }) => slot.kind === "extension")
    yield* attempt(() => {
      demandDistinct(
        "flag",
        flags.map(([name]) => name),
      )
      const unknown = new Set(carried.extensions.map(({ name }) => name))
      demandDistinct("extension", [...written.map(({ slot }) => slot.name), ...unknown])
    })
    const changes = yield* Effect.forEach(written, ({ slot, value }) =>
      changeOf(slot.owner as AnyExtension, value, base),
    )
    const { termCounter, typeCounter, thry } = context
    return {
      termCounter,
      typeCounter,
      libraries: libraryNames(thry),
      flags,
      extensions: [...changes, ...carried.extensions],
    }
  })
}

function isContents(value: Contents | undefined): value is Contents {
  const listOf = <Item>(list: readonly Item[], fits: (item: Item) => boolean): boolean =>
    Array.isArray(list) && list.every(fits)
  const absentOrStored = (part: unknown): boolean => part === undefined || part instanceof StoredValue
  const isChange = (change: Change): boolean =>
    typeof change?.name === "string" && absentOrStored(change.before) && change.after instanceof StoredValue
  return (
    [value?.termCounter, value?.typeCounter].every((count) => Number.isSafeInteger(count) && count! >= 0) &&
    listOf(value!.libraries, (name) => typeof name === "string") &&
    listOf(
      value!.flags,
      (flag) => Array.isArray(flag) && typeof flag[0] === "string" && typeof flag[1] === "boolean",
    ) &&
    listOf(value!.extensions, isChange) &&
    absentOrStored(value!.exports)
  )
}

/** Throws `CorruptFile` or `DuplicateName`. */
export function contentsIn(store: Store): Contents {
  const contents = store.value(store.file.root) as Contents | undefined
  if (!isContents(contents)) return corrupt("it does not describe a context")
  demandDistinct(
    "flag",
    contents.flags.map(([name]) => name),
  )
  demandDistinct(
    "extension",
    contents.extensions.flatMap(({ name, before }) => (before ? [] : [name])),
  )
  return contents
}
