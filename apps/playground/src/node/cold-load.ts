import type { Socket } from "node:net"
import { launchChromium } from "./chromium.js"
import { serve } from "./server.js"

export { findChromium } from "./chromium.js"

const SETTLING_MILLISECONDS = 1500

export interface ColdLoad {
  /** From the start of navigation until the page shows the theorem. */
  readonly seconds: number
  /** All that the server has sent by then, headers included. */
  readonly bytes: number
  readonly theorem: string
}

/** Opens the page in a new browser, presses Run all, and waits for the default example's first theorem. */
export async function coldLoad(): Promise<ColdLoad> {
  const browser = await launchChromium()
  const { url, server } = await serve(0)
  try {
    const sockets: Socket[] = []
    server.on("connection", (socket) => sockets.push(socket))
    const page = await browser.newPage()
    // A new browser is still busy with its own start, which is no part of loading a page.
    await page.waitForTimeout(SETTLING_MILLISECONDS)
    // Inside the page, so that the driver's own round trips are not timed.
    await page.addInitScript(() =>
      addEventListener("DOMContentLoaded", () => {
        new MutationObserver((_, observer) => {
          if (document.querySelector("#theorems li") === null) return
          observer.disconnect()
          requestAnimationFrame(() => console.info(performance.now()))
        }).observe(document.body, { childList: true, subtree: true })
        document.getElementById("run-all")!.click()
      }),
    )
    const [shown] = await Promise.all([
      page.waitForEvent("console", (message) => message.type() === "info"),
      page.goto(url, { waitUntil: "commit" }),
    ])
    const bytes = sockets.reduce((sum, { bytesWritten }) => sum + bytesWritten, 0)
    const theorem = await page.locator("#theorems li pre").first().textContent()
    return { seconds: Number(shown.text()) / 1000, bytes, theorem: theorem ?? "" }
  } finally {
    await browser.close()
    server.close()
  }
}
