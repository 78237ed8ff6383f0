import { acceptCompletion } from "@codemirror/autocomplete"
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands"
import { bracketMatching } from "@codemirror/language"
import { searchKeymap } from "@codemirror/search"
import { EditorState, type Extension, Transaction } from "@codemirror/state"
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view"
import type { Glossary } from "../model/glossary.js"
import { language } from "./language.js"
import { marks } from "./marks.js"
import { names } from "./names.js"
import { theme } from "./theme.js"

export interface Listener {
  /** `at` is where the first change starts. */
  edited(text: string, at: number): void
  moved(): void
}

/** Left to itself Chromium would keep the old text's colour in an inline style, which the policy forbids. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || data === null || view.state.selection.main.empty) return false
  view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true })
  return true
}

export class Editor {
  readonly view: EditorView
  /** Counts the times that the user has typed or moved the cursor. */
  userMoves = 0
  readonly #extensions: Extension

  constructor(host: HTMLElement, glossary: Glossary, listener: Listener) {
    this.#extensions = [
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      history(),
      bracketMatching(),
      placeholder("g `!n. n <= n * n`;;"),
      language,
      names(glossary),
      marks,
      theme,
      // Tab is taken only while there is a completion, so it always leads out of the editor.
      keymap.of([{ key: "Tab", run: acceptCompletion }, ...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Proof script" }),
      EditorView.updateListener.of(({ docChanged, selectionSet, changes, state, transactions }) => {
        if (transactions.some((each) => each.annotation(Transaction.userEvent))) this.userMoves++
        let at = state.doc.length
        changes.iterChangedRanges((from) => {
          at = Math.min(at, from)
        })
        if (docChanged) listener.edited(state.doc.toString(), at)
        if (selectionSet) listener.moved()
      }),
    ]
    // In a shadow root CodeMirror's styles are constructed sheets, so the policy need not allow inline ones.
    const root = host.attachShadow({ mode: "open" })
    this.view = new EditorView({ root, parent: root })
  }

  get text(): string {
    return this.view.state.doc.toString()
  }

  get cursor(): number {
    return this.view.state.selection.main.head
  }

  /** With a history of its own, so that undo cannot bring another script into this one. */
  show(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.#extensions }))
    this.moveTo(0)
  }

  moveTo(offset: number): void {
    this.view.dispatch({ selection: { anchor: offset }, effects: EditorView.scrollIntoView(offset, { yMargin: 100 }) })
  }

  insert(text: string): void {
    this.view.dispatch(this.view.state.replaceSelection(text), { scrollIntoView: true })
    this.view.focus()
  }
}
