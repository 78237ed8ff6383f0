import type { Browser } from "playwright-core"
import { afterAll, beforeAll, expect, onTestFinished } from "vitest"
import { launchChromium } from "../../dist/node/chromium.js"
import { type Served, serve } from "../../dist/node/server.js"

/** Retries until the assertion holds. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 25 })

function driverOf(page) {
  const editor = page.locator(".cm-content")
  const text = (selector) => page.locator(selector).innerText()
  return {
    page,
    editor,
    text,
    shows: (selector, wanted) => eventually(() => text(selector)).toMatch(wanted),
    script: async () => (await page.locator(".cm-line").allTextContents()).join("\n"),
    async write(script) {
      await editor.press("ControlOrMeta+a")
      await page.keyboard.insertText(script)
    },
    async menu(item) {
      await page.getByRole("button", { name: "Menu" }).click()
      await page.locator("#menu").getByRole("button", { name: item }).click()
    },
    async downloaded(act) {
      const [download] = await Promise.all([page.waitForEvent("download"), act()])
      return { name: download.suggestedFilename(), path: await download.path() }
    },
  }
}

/** Gives a function that opens the page as a new visitor. A test fails on any uncaught error or breach of the policy. */
export function visitor() {
  let browser: Browser
  let site: Served
  beforeAll(async () => {
    ;[browser, site] = await Promise.all([launchChromium(), serve(0)])
  })
  afterAll(async () => {
    await browser?.close()
    site?.server.close()
  })
  return async ({ url = site.url, before, ...options } = {}) => {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options })
    const faults = []
    context.on("weberror", (event) => faults.push(event.error().stack))
    context.on("console", (message) => /Content Security|Trusted/.test(message.text()) && faults.push(message.text()))
    onTestFinished(async () => {
      await context.close()
      expect(faults).toEqual([])
    })
    await before?.(context)
    const anotherTab = async (address = url) => {
      const page = await context.newPage()
      await page.goto(address)
      return driverOf(page)
    }
    return { ...(await anotherTab()), anotherTab, context, url }
  }
}
