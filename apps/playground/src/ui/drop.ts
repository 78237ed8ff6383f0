import { notify } from "./notice.js"

/** Takes a file that is dropped anywhere, before the editor can paste it in or the browser leave the page for it. */
export function onDroppedFile(take: (file: File) => void): void {
  const listen = (type: "dragover" | "dragleave" | "drop", act?: (files: FileList) => void): void =>
    addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return
        event.preventDefault()
        event.stopPropagation()
        document.body.classList.toggle("dragging", type === "dragover")
        act?.(event.dataTransfer.files)
      },
      { capture: true },
    )
  listen("dragover")
  listen("dragleave")
  listen("drop", (files) => (files.length === 1 ? take(files[0]!) : notify("wary", "Drop one file at a time.")))
}
