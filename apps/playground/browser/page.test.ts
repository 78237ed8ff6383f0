import { once } from "node:events"
import { readFile } from "node:fs/promises"
import { createServer } from "node:http"
import { extname, join } from "node:path"
import { expect, it, onTestFinished } from "vitest"
import { SITE } from "../dist/node/server.js"
import { visitor } from "./support/page.js"

const visit = visitor()
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" }

it("works under a sub-path of a plain host, where the policy still holds", async () => {
  const missing = []
  const host = createServer(async ({ url }, response) => {
    const file = /^\/some\/folder\/(.*)/.exec(url)?.[1].replace(/^$/, "index.html")
    const body = file && (await readFile(join(SITE, file)).catch(() => undefined))
    if (!body) missing.push(url)
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(file ?? "")] ?? "text/plain" }).end(body)
  })
  await once(host.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void host.close())
  const { page, shows, context } = await visit({ url: `http://127.0.0.1:${host.address().port}/some/folder/` })
  await page.selectOption("#scripts", "sets")
  await page.click("#run-all")
  await shows("#status", "All checked")
  expect(missing).toEqual([])
  context.removeAllListeners("console")
  await expect(page.evaluate(() => document.body.insertAdjacentHTML("beforeend", "<b>"))).rejects.toThrow("TrustedHTML")
})

it("fits a phone, with the script, the buttons and the goals all in view", async () => {
  const { page, shows, script, editor } = await visit({
    viewport: { width: 320, height: 640 },
    isMobile: true,
    hasTouch: true,
  })
  await page.tap("#step")
  await shows("#at-cursor", "1 goal")
  for (const part of ["#scripts", "[popovertarget]", "#back", "#stop", "#editor", "#tab-help", ".goal"]) {
    const { x, y, width, height } = await page.locator(part).boundingBox()
    expect([part, x >= 0 && x + width <= 320 && y + height <= 640 && height >= 36]).toEqual([part, true])
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  await editor.press("Control+End")
  await page.locator("#symbols").getByText("==>").tap()
  expect(await script()).toMatch(/==>$/)
})

it("follows the system's light or dark, unless told otherwise", async () => {
  const { page } = await visit({ colorScheme: "dark" })
  const isDark = () =>
    page.locator("#editor").evaluate((it) => /\d+/.exec(getComputedStyle(it).backgroundColor)[0] < 64)
  expect(await isDark()).toBe(true)
  await page.emulateMedia({ colorScheme: "light" })
  expect(await isDark()).toBe(false)
  await page.getByRole("button", { name: "Menu" }).click()
  await page.selectOption("#theme", "dark")
  await page.reload()
  expect(await isDark()).toBe(true)
})
