// Takes the README's picture. Run it after a build.
import { fileURLToPath } from "node:url"
import { launchChromium } from "../dist/node/chromium.js"
import { serve } from "../dist/node/server.js"

const [browser, { url, server }] = await Promise.all([launchChromium(), serve(0)])
try {
  const page = await browser.newPage({ viewport: { width: 1180, height: 700 } })
  await page.goto(url)
  await page.click("#run-all")
  await page.getByText("All checked").waitFor()
  await page.locator(".cm-line", { hasText: "(INDUCT_TAC)" }).click({ position: { x: 60, y: 10 } })
  await page.mouse.move(0, 0)
  await page.keyboard.press("End")
  await page.getByText("2 goals").waitFor()
  await page.locator(".cm-scroller").evaluate((scroller) => scroller.scrollTo(0, 0))
  await page.screenshot({ path: fileURLToPath(new URL("../../../docs/playground.png", import.meta.url)) })
} finally {
  await browser.close()
  server.close()
}
