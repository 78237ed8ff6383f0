// Brings a file's flags, extensions and axioms into the running context.
import { attempt, type HOL, type Theory } from "@effect-hol/core"
import { type BenignFlag, setBenignFlag, unsetBenignFlag } from "@effect-hol/flags"
import { builtInFlags } from "@effect-hol/flags/internal"
import * as Effect from "effect/Effect"
import { DuplicateName, MergeClash } from "../errors.js"
import { type AnyExtension, builtInExtensions, modifyExt, putExt } from "../extension.js"
import { mergeWhole } from "../merge.js"
import { Carried, type Change, type Contents, StoredAxioms } from "./contents.js"
import { convert } from "./schema.js"
import type { Store, StoredValue } from "./store.js"

/** The program's own flags and extensions. Those of this project's packages need no listing once they are imported. */
export interface KnownState {
  readonly extensions?: readonly AnyExtension[] | undefined
  readonly flags?: readonly BenignFlag[] | undefined
}

function byName<Item extends { readonly name: string }>(kind: "flag" | "extension", items: Item[]): Map<string, Item> {
  const named = new Map<string, Item>()
  for (const item of items) {
    if ((named.get(item.name) ?? item) !== item) throw new DuplicateName(kind, item.name)
    named.set(item.name, item)
  }
  return named
}

function applyChange(extension: AnyExtension, change: Change): HOL<void, Theory> {
  const decode = (stored: StoredValue): HOL<unknown> =>
    Effect.flatMap(
      attempt(() => stored.read()),
      (data) => convert(extension, "decodeUnknown", data),
    )
  if (change.before === undefined) return Effect.flatMap(decode(change.after), (value) => putExt(extension, value))
  const merge = extension.options.merge ?? mergeWhole
  return Effect.flatMap(Effect.all([decode(change.before), decode(change.after)]), ([before, after]) =>
    Effect.mapError(
      modifyExt(extension, (current) => merge(current, before, after)),
      (error) =>
        error instanceof MergeClash ? new MergeClash(`in the extension ${extension.name}, ${error.message}`) : error,
    ),
  )
}

export function applyContents(store: Store, contents: Contents, known: KnownState): HOL<void, Theory> {
  return Effect.gen(function* () {
    const flags = yield* attempt(() => byName("flag", [...builtInFlags(), ...(known.flags ?? [])]))
    const extensions = yield* attempt(() => byName("extension", [...builtInExtensions, ...(known.extensions ?? [])]))
    for (const [name, value] of contents.flags) {
      const flag = flags.get(name)
      if (flag !== undefined) yield* value ? setBenignFlag(flag) : unsetBenignFlag(flag)
    }
    for (const change of contents.extensions) {
      const extension = extensions.get(change.name)
      if (extension !== undefined) yield* applyChange(extension, change)
    }
    const unknownFlags = contents.flags.filter(([name]) => !flags.has(name))
    const unknownChanges = contents.extensions.filter(({ name }) => !extensions.has(name))
    if (unknownFlags.length + unknownChanges.length > 0) {
      yield* modifyExt(Carried, (carried) => ({
        flags: [...new Map([...carried.flags, ...unknownFlags])],
        extensions: [...carried.extensions, ...unknownChanges],
      }))
    }
    const axioms = [...store.bases, store].flatMap((each) => each.axioms)
    if (axioms.length > 0) yield* modifyExt(StoredAxioms, (listed) => [...new Set([...listed, ...axioms])])
  })
}
