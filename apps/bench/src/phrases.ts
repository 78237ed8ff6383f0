// Phrases of HOL Light's own files, taken from an installation when they are needed.
import { existsSync, readFileSync } from "node:fs"
import { join } from "node:path"

export interface Phrase {
  readonly file: string
  readonly name: string
  readonly text: string
}

function provePhrasesIn(path: string): Map<string, string> {
  if (!existsSync(path)) throw new Error(`${path} is missing; give HOL Light's folder with --hol-light-dir`)
  const matches = readFileSync(path, "latin1").matchAll(/^let\s+([\w']+)\s*=\s*prove\b.*?;;/gms)
  return new Map(Array.from(matches, ([text, name]) => [name!, text]))
}

/** The phrase `let NAME = prove(...);;` for each row. Throws if a file or a phrase is missing. */
export function findPhrases(folder: string, rows: readonly (readonly string[])[]): Phrase[] {
  const files = new Map<string, Map<string, string>>()
  return rows.map(([file = "", name = ""]) => {
    if (!files.has(file)) files.set(file, provePhrasesIn(join(folder, file)))
    const text = files.get(file)!.get(name)
    if (text === undefined) throw new Error(`${join(folder, file)} does not prove ${name}`)
    return { file, name, text }
  })
}

/** The phrases as one script, and for each of its lines, counted from 0, the phrase that it belongs to. */
export function scriptOf(phrases: readonly Phrase[]): { readonly text: string; readonly owners: readonly Phrase[] } {
  return {
    text: phrases.map(({ text }) => `${text}\n`).join(""),
    owners: phrases.flatMap((phrase) => phrase.text.split("\n").map(() => phrase)),
  }
}
