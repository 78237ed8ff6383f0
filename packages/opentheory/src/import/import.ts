import type { FileSystem } from "@effect/platform/FileSystem"
import type { Path } from "@effect/platform/Path"
import { sameSequent } from "@effect-hol/basics/internal"
import { attempt, get, type HOLContext, type HOLError, type Theory, transaction } from "@effect-hol/core"
import { LazyTheorem } from "@effect-hol/ext"
import type { Theorem } from "@effect-hol/kernel"
import {
  axioms,
  definitions,
  findConstant,
  findTheorem,
  findType,
  namedTheorems,
  nameTheorem,
  newAxiom,
} from "@effect-hol/theory"
import { adoptConstant, adoptType } from "@effect-hol/theory/internal"
import * as Effect from "effect/Effect"
import { type Article, type ArticleOptions, type ArticleSource, type Checked, readArticle } from "../article/read.js"
import type { Setting } from "../article/setting.js"
import { interpreted } from "../interpretation.js"
import { type Package, type PackageOptions, readPackage } from "../package/check.js"
import { contextSetting } from "./context-setting.js"
import { KnownTheorems } from "./known-theorems.js"
import { Numerals } from "./numerals.js"
import { symbolsOf } from "./symbols.js"

export interface ImportOptions {
  /** Articles name no theorem. Those that this does not name are numbered after the file: `bool_def_1`. */
  readonly name?: (theorem: Theorem, index: number) => string | undefined
}

export interface Imported {
  /** What the context now calls each of `theorems`. */
  readonly names: readonly string[]
}

function chooseNames(
  context: HOLContext,
  file: string,
  theorems: readonly Theorem[],
  { name }: ImportOptions,
): string[] {
  const base = file.split(/[/\\]/).at(-1)!.split(".")[0]!.replace(/\W/g, "_")
  const stem = /^[a-z]/i.test(base) ? base : `article${base}`
  let count = 0
  const numbered = (theorem: Theorem): string => {
    for (;;) {
      const taken = findTheorem(context, `${stem}_${++count}`)
      if (taken === undefined || sameSequent(taken.claim(), theorem)) return `${stem}_${count}`
    }
  }
  return theorems.map((theorem, index) => name?.(theorem, index) ?? numbered(theorem))
}

function importWith<A extends Checked, E, R>(
  file: string,
  options: ImportOptions,
  read: (setting: Setting) => Effect.Effect<A, E, R>,
): Effect.Effect<A & Imported, E | HOLError, R | HOLContext | Theory> {
  return transaction(
    Effect.gen(function* () {
      const context = yield* get
      const numerals = Numerals.of(context)
      const unnamed = [...(yield* axioms), ...(yield* definitions)].map(LazyTheorem.of)
      const known = new KnownTheorems([...namedTheorems(context).map(([, theorem]) => theorem), ...unnamed], numerals)
      const checked = yield* read(contextSetting(context, known))
      const theorems = yield* attempt(() => checked.theorems.map((theorem) => numerals?.wrapped(theorem) ?? theorem))

      const { constants, operators } = yield* attempt(() => symbolsOf(theorems))
      for (const [operator, arity] of operators) {
        if (findType(context, operator.name)?.operator !== operator) yield* adoptType(operator, arity)
      }
      for (const each of constants) {
        if (findConstant(context, each.name)?.constant !== each.constant) yield* adoptConstant(each)
      }
      for (const { concl, hyps } of checked.assumptions) yield* newAxiom(concl, hyps)
      const names = yield* attempt(() => chooseNames(context, file, theorems, options))
      for (const [index, name] of names.entries()) yield* nameTheorem(name, theorems[index]!)
      return { ...checked, theorems, names }
    }),
  )
}

/**
 * Checks an article against the context, and adds its symbols and theorems. Its names mean what they do in the
 * context, after `interpretation`. An assumption that the context proves is discharged; any other becomes one of the
 * context's axioms, and is listed in `assumptions`. If it defines a name of the context differently and states a
 * theorem about it, it fails with `NameClash`. After a failure the context is as it was.
 */
export function importArticle<E = never, R = never>(
  source: ArticleSource<E, R>,
  options: ArticleOptions & ImportOptions = {},
): Effect.Effect<Article & Imported, HOLError | E, HOLContext | Theory | R> {
  const { file = "article", interpretation } = options
  return importWith(file, options, (setting) => readArticle(source, file, interpreted(setting, interpretation)))
}

/** `importArticle` for the package in a `.thy` file. Of the packages that it requires, only symbols are added. */
export function importPackage(
  file: string,
  options: PackageOptions & ImportOptions = {},
): Effect.Effect<Package & Imported, HOLError, HOLContext | Theory | FileSystem | Path> {
  return importWith(file, options, (setting) => readPackage(file, options, setting))
}
