import type { Editor } from "../editor/editor.js"
import { type Channel, Stopped } from "../model/channel.js"
import { counted } from "../model/counted.js"
import type { Stepper } from "../model/stepper.js"
import type { Found, ProverApi } from "../protocol.js"
import { element, find } from "./dom.js"
import { named } from "./terms.js"

const TYPING_PAUSE_MILLISECONDS = 300
const HINT = "Try add sym, or /^LE_/, or x IN s UNION t, or a term and a word: `LENGTH l` map"

function summaryOf({ count, shown }: Found): string {
  if (count === 0) return "No theorem fits."
  const cut = count > shown.length ? `; these are the ${shown.length} shortest` : ""
  return `${counted(count, "theorem")}${cut}. Choose a name to put it in the script.`
}

export function setUpSearch(stepper: Stepper, prover: Channel<ProverApi>, editor: Editor): void {
  const input = find<HTMLInputElement>("#query")
  let timer: ReturnType<typeof setTimeout> | undefined
  let searches = 0

  const show = (summary: string, results: Found["shown"] = []): void => {
    const rows = results.map(({ name, statement }) => {
      const button = element("button", "name", name)
      button.addEventListener("click", () => editor.insert(name))
      return named(button, statement)
    })
    find("#found-count").textContent = summary
    find("#found").replaceChildren(...rows)
  }

  const search = async (): Promise<void> => {
    clearTimeout(timer)
    const [query, own] = [input.value, ++searches]
    if (query.trim() === "") return show(HINT)
    find("#found-count").textContent = "Searching…"
    try {
      const found = await stepper.whenCaughtUp(async (after) =>
        own === searches ? prover.call("search", { after, query, width: stepper.width }) : undefined,
      )
      if (found !== undefined && own === searches) show(summaryOf(found), found.shown)
    } catch (error) {
      if (own === searches) show(error instanceof Stopped ? "Stopped." : (error as Error).message)
    }
  }

  show(HINT)
  input.addEventListener("keydown", ({ key }) => key === "Enter" && search())
  input.addEventListener("input", () => {
    clearTimeout(timer)
    timer = setTimeout(search, TYPING_PAUSE_MILLISECONDS)
  })
}
