import { Stopped } from "../model/channel.js"
import { find, onClick } from "./dom.js"

export function notify(tone: "good" | "wary" | "bad", message: string): void {
  Object.assign(find("#notice"), { hidden: false, className: tone })
  find("#notice p").textContent = message
}

export function dismiss(): void {
  find("#notice").hidden = true
}

/** For a job that has failed. One that was stopped needs no notice. */
export function complain(error: Error): void {
  if (!(error instanceof Stopped))
    notify(
      "bad",
      error.message.replace(/^./, (first) => first.toUpperCase()),
    )
}

export function setUpNotice(): void {
  onClick("#notice button", dismiss)
}
