import { theoremsOf } from "../model/bindings.js"
import type { Channel } from "../model/channel.js"
import { counted } from "../model/counted.js"
import { titleOf } from "../model/shelf.js"
import type { Stepper } from "../model/stepper.js"
import type { ProverApi } from "../protocol.js"
import { download } from "./dom.js"
import { complain, dismiss, notify } from "./notice.js"

function fileName(script: string, extension: string): string {
  const words = titleOf(script)
    .toLowerCase()
    .match(/[a-z\d]+/g)
  return `${words?.join("-") ?? "proof"}.${extension}`
}

export function downloadScript(script: string): void {
  download(fileName(script, "ml"), new Blob([script]))
}

/** The named theorems of the checked phrases, with everything that they rest on. */
export async function downloadArticle(stepper: Stepper, prover: Channel<ProverApi>): Promise<void> {
  notify("good", "Writing the article…")
  try {
    const article = await stepper.whenCaughtUp(async (after) =>
      theoremsOf(stepper.steps).length > 0 ? prover.call("article", { after }) : undefined,
    )
    if (article === undefined)
      return notify("wary", "There is no theorem to download yet. Name one with let, and run the script that far.")
    const { steps, next, text } = stepper
    const name = fileName(text, "art")
    const caveats = [
      ...(next === undefined ? [] : ["The rest of the script has not been checked, and is not in it."]),
      ...(steps.at(-1)?.outcome.assumed.length ? ["The script assumes statements without proof."] : []),
    ]
    download(name, article)
    const contents = `The article ${name} proves ${counted(theoremsOf(steps).length, "theorem")}.`
    notify(caveats.length > 0 ? "wary" : "good", [contents, ...caveats].join(" "))
  } catch (error) {
    dismiss()
    complain(error as Error)
  }
}
