// Completion of names, and what they stand for.
import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete"
import { syntaxTree } from "@codemirror/language"
import type { EditorState, Extension } from "@codemirror/state"
import { hoverTooltip } from "@codemirror/view"
import type { Glossary } from "../model/glossary.js"
import { element } from "../ui/dom.js"
import { nodeName } from "./language.js"

function placeAt(state: EditorState, offset: number): "code" | "term" | "prose" {
  const { name } = syntaxTree(state).resolveInner(offset, -1)
  if (name === nodeName("comment") || name === nodeName("string")) return "prose"
  return name === nodeName("term") || name === nodeName("logic") ? "term" : "code"
}

/** The name that touches `offset`, unless it is in a term or a comment. */
export function nameAt(state: EditorState, offset: number): { from: number; to: number; name: string } | undefined {
  const word = state.wordAt(offset)
  if (word === null || placeAt(state, word.to) !== "code") return undefined
  return { from: word.from, to: word.to, name: state.sliceDoc(word.from, word.to) }
}

async function complete(glossary: Glossary, context: CompletionContext): Promise<CompletionResult | null> {
  const { from, text } = context.matchBefore(/[\w']*/)!
  const place = placeAt(context.state, context.pos)
  // Unasked, only for what looks like a name of the library: Enter after `in` or `n` should end the line.
  const isWanted = context.explicit || /^[A-Z]\w|\w_/.test(text)
  if (place === "prose" || !isWanted) return null
  const described = (label: string): Completion => ({
    label,
    boost: Number(label.endsWith("_TAC")),
    info: () => glossary.about(label).then((about) => (about === undefined ? null : element("div", "", about))),
  })
  const options =
    place === "term" ? glossary.constants.map((label) => ({ label })) : (await glossary.names()).map(described)
  return { from, options: options.filter(({ label }) => /^\w/.test(label)), validFor: /^[\w']+$/ }
}

export function names(glossary: Glossary): Extension {
  return [
    autocompletion({ override: [(context) => complete(glossary, context)], icons: false }),
    hoverTooltip(async ({ state }, offset) => {
      const found = nameAt(state, offset)
      const about = found && (await glossary.about(found.name))
      if (!found || !about) return null
      return { pos: found.from, end: found.to, create: () => ({ dom: element("div", "about", about) }) }
    }),
  ]
}
