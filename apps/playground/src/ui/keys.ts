import { completionStatus } from "@codemirror/autocomplete"
import type { Editor } from "../editor/editor.js"
import { element, find } from "./dom.js"
import { showPanel } from "./tabs.js"

const BUTTONS: Readonly<Record<string, string>> = {
  "Alt+ArrowDown": "#step",
  "Alt+ArrowUp": "#back",
  "Ctrl+Enter": "#to-cursor",
  "Ctrl+Shift+Enter": "#run-all",
}

/** What a phone's keyboard hides two pages deep. */
const SYMBOLS: readonly string[] = ["`", ";;", "_", "(", ")", "[", "]", "/\\", "\\/", "==>", "~", "="]

function chordOf({ ctrlKey, metaKey, altKey, shiftKey, key }: KeyboardEvent): string {
  return `${ctrlKey || metaKey ? "Ctrl+" : ""}${altKey ? "Alt+" : ""}${shiftKey ? "Shift+" : ""}${key}`
}

function toggleSearch(editor: Editor): void {
  const query = find<HTMLInputElement>("#query")
  const isLeaving = document.activeElement === query
  showPanel(isLeaving ? "goals" : "search")
  if (isLeaving) editor.view.focus()
  else {
    query.focus()
    query.select()
  }
}

/** The keys work wherever the focus is, and come before the editor's own. */
export function setUpKeys(editor: Editor): void {
  const onKey = (event: KeyboardEvent): void => {
    const chord = chordOf(event)
    if (find<HTMLDialogElement>("#share-dialog").open) return
    const hasPopup = completionStatus(editor.view.state) === "active" || find("#menu").matches(":popover-open")
    if (chord === "Escape" && !hasPopup) find("#stop").click()
    // Alt+↓ opens a list.
    if (event.altKey && event.target instanceof HTMLSelectElement) return
    if (chord === "Ctrl+k") toggleSearch(editor)
    else if (Object.hasOwn(BUTTONS, chord)) find(BUTTONS[chord]!).click()
    else return
    event.preventDefault()
    event.stopPropagation()
  }
  addEventListener("keydown", onKey, { capture: true })

  for (const symbol of SYMBOLS) {
    const button = Object.assign(element("button", "", symbol), { tabIndex: -1 })
    // The editor keeps the focus, and so the keyboard stays up.
    button.addEventListener("mousedown", (event) => event.preventDefault())
    button.addEventListener("click", () => editor.insert(symbol))
    find("#symbols").append(button)
  }
}
