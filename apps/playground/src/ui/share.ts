import { fragmentFor } from "../model/link.js"
import { find, onClick } from "./dom.js"
import { complain } from "./notice.js"

export function setUpShare(script: () => string): void {
  const [dialog, link, copied] = [
    find<HTMLDialogElement>("#share-dialog"),
    find<HTMLInputElement>("#link"),
    find("#copied"),
  ]
  const open = (fragment: string): void => {
    link.value = new URL(fragment, location.href).href
    copied.textContent = ""
    dialog.showModal()
    link.setSelectionRange(0, link.value.length, "backward")
    link.scrollLeft = 0
  }
  onClick("#share", () => fragmentFor(script()).then(open, complain))
  onClick("#close-share", () => dialog.close())
  onClick("#copy", async () => {
    try {
      await navigator.clipboard.writeText(link.value)
      copied.textContent = "Copied."
    } catch {
      link.select()
      copied.textContent = "The browser would not copy it. Copy the selected link yourself."
    }
  })
}
