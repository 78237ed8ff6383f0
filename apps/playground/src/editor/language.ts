import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language"
import type { Extension } from "@codemirror/state"
import { Tag } from "@lezer/highlight"
import { type Kind, type Mode, newMode, tokenAt } from "../model/tokens.js"

const STYLES: Partial<Record<Kind, Readonly<Record<string, string>>>> = {
  comment: { color: "var(--faint)" },
  string: { color: "var(--logic)" },
  number: { color: "var(--logic)" },
  keyword: { color: "var(--keyword)" },
  tactical: { color: "var(--keyword)" },
  tactic: { color: "var(--tactic)" },
  backquote: { color: "var(--term)", fontWeight: "bold" },
  term: { color: "var(--term)" },
  logic: { color: "var(--logic)" },
}

/** CodeMirror has its own idea of some token names, such as `string`, so ours have a prefix. */
export function nodeName(kind: Kind): string {
  return `hol_${kind}`
}

const styled = Object.entries(STYLES).map(([kind, style]) => ({ kind: kind as Kind, style, tag: Tag.define() }))

const script = StreamLanguage.define<Mode>({
  startState: () => newMode(),
  token(stream, mode): string | null {
    const { kind, to } = tokenAt(stream.string, stream.pos, mode)
    stream.pos = to
    return kind in STYLES ? nodeName(kind) : null
  },
  tokenTable: Object.fromEntries(styled.map(({ kind, tag }) => [nodeName(kind), tag])),
  languageData: { commentTokens: { block: { open: "(*", close: "*)" } }, wordChars: "'" },
})

export const language: Extension = [
  script,
  syntaxHighlighting(HighlightStyle.define(styled.map(({ tag, style }) => ({ tag, ...style })))),
]
