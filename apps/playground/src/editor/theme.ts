import type { Extension } from "@codemirror/state"
import { EditorView } from "@codemirror/view"

const surface = { background: "var(--raised)", color: "var(--ink)", border: "1px solid var(--line)" }

/** In the page's variables, which follow light and dark. */
export const theme: Extension = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  "&.cm-focused .cm-gutters": { boxShadow: "inset 2px 0 var(--accent)" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6", fontVariantLigatures: "none" },
  ".cm-content": { padding: "10px 0 40px", caretColor: "var(--ink)" },
  ".cm-line": { padding: "0 10px" },
  ".cm-gutters": { background: "var(--paper)", color: "var(--faint)", border: "none", paddingLeft: "6px" },
  ".cm-activeLineGutter": { background: "none", color: "var(--ink)", fontWeight: "bold" },
  ".cm-placeholder": { color: "var(--faint)" },
  "&.cm-focused .cm-matchingBracket": { background: "none", outline: "1px solid var(--faint)" },
  ".cm-searchMatch": { background: "var(--wary-wash)", outline: "1px solid var(--wary)" },
  ".cm-panels, .cm-tooltip, .cm-textfield, .cm-button": surface,
  ".cm-tooltip": { borderRadius: "6px", boxShadow: "0 4px 14px #0003" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--mono)" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--accent)", color: "var(--on-accent)" },
  ".cm-tooltip.cm-completionInfo, .about": {
    maxWidth: "min(480px, 80vw)",
    padding: "6px 10px",
    font: "12.5px / 1.5 var(--mono)",
    whiteSpace: "pre-wrap",
  },
  ".checked-line": { background: "var(--good-wash)", boxShadow: "inset 2px 0 var(--good)" },
  ".checked-part": { background: "var(--good-wash)" },
  ".running": { background: "var(--wary-wash)" },
  ".at-error": { textDecoration: "underline wavy var(--bad)", textUnderlineOffset: "3px" },
  ".at-warning": { textDecoration: "underline wavy var(--wary)", textUnderlineOffset: "3px" },
  ".error, .warning": { padding: "4px 10px", fontSize: "13px", whiteSpace: "pre-wrap", overflowWrap: "anywhere" },
  ".error": { background: "var(--bad-wash)", color: "var(--bad)", boxShadow: "inset 2px 0 var(--bad)" },
  ".warning": { background: "var(--wary-wash)", color: "var(--wary)", boxShadow: "inset 2px 0 var(--wary)" },
})
