// From a cold load on loopback to the default example's first theorem, each time in a new browser.
import { type ColdLoad, coldLoad, findChromium } from "@effect-hol/playground/cold-load"
import type { Setup } from "../benchmark.js"
import { median } from "../measure.js"
import { figure, skipped } from "../report.js"

export async function run({ runs }: Setup): Promise<void> {
  if (findChromium() === undefined)
    return skipped("the playground's cold load", "Chromium, on the path or in CHROMIUM,")
  const loads: ColdLoad[] = []
  while (loads.length < runs) loads.push(await coldLoad())
  const wrong = loads.find(({ theorem }) => !theorem.startsWith("|- !n."))
  if (wrong !== undefined) throw new Error(`the playground should show a theorem, but shows: ${wrong.theorem}`)
  figure("cold load to the first theorem", median(loads.map(({ seconds }) => seconds)), "s", { atMost: 2 })
  figure("transferred by then, compressed", Math.max(...loads.map(({ bytes }) => bytes)) / 1e6, "MB", { atMost: 1.5 })
}
