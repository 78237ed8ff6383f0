import { readFileSync } from "node:fs"
import { gzipSync } from "node:zlib"
import { expect, it } from "vitest"
import { eventually, visitor } from "./support/page.js"

const visit = visitor()
const ownScripts = (page) => page.locator('optgroup[label="Your scripts"] option')

it("keeps work through a reload, an example, another tab and a file", async () => {
  const { page, write, script, anotherTab, shows, menu, downloaded } = await visit()
  await write("(* Mine *)")
  await page.reload()
  expect(await script()).toBe("(* Mine *)")
  await page.selectOption("#scripts", "logic")
  await page.locator(".cm-content").press("ControlOrMeta+z")
  expect(await script()).toMatch(/^\(\* Logic/)
  await page.selectOption("#scripts", { index: 0 })

  await (await anotherTab()).write("(* There *)")
  await shows("#scripts", "There")
  await write("(* Here *)")
  await shows("#notice", "separate copy")
  const buffer = Buffer.from("\ufeff(* Filed é *)\r\nTRUTH;;", "utf16le")
  await page.setInputFiles("#script-file", { name: "a.ml", mimeType: "text/plain", buffer })
  await eventually(script).toBe("(* Filed é *)\nTRUTH;;")
  expect(readFileSync((await downloaded(() => menu("Download this script"))).path, "utf8")).toBe(await script())
  expect(await ownScripts(page).allTextContents()).toEqual(
    ["Filed", "Here", "There"].map((it) => expect.stringContaining(it)),
  )
  page.once("dialog", (dialog) => dialog.accept())
  await menu("Delete")
  expect([await script(), await ownScripts(page).count()]).toEqual(["(* Here *)", 2])
})

it("warns, and still proves, where nothing can be stored", async () => {
  const forbid = () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new Error("forbidden")
      },
    })
  const { page, write, shows, script } = await visit({ before: (context) => context.addInitScript(forbid) })
  await write("let A = TRUTH;;")
  await shows("#notice", "not saved")
  await page.click("#step")
  await shows("#status", "All checked")
  page.once("dialog", (dialog) => dialog.dismiss())
  await page.selectOption("#scripts", "logic")
  expect(await script()).toBe("let A = TRUTH;;")
})

it("shares a link that neither runs nor replaces saved work, and shows its text as text", async () => {
  const markup = '<img id=injected src=x onerror="alert(1)">'
  const shared = `(* ${markup} *)\nprint_string ${JSON.stringify(markup)}; failwith ${JSON.stringify(markup)};;`
  const sender = await visit({ permissions: ["clipboard-read", "clipboard-write"] })
  await sender.write(shared)
  await sender.page.click("#share")
  await sender.page.click("#copy")
  await sender.shows("#copied", "Copied")
  const link = await sender.page.evaluate(() => navigator.clipboard.readText())

  const { page, write, script, shows, text, anotherTab } = await visit()
  await write("(* Mine *)")
  const fresh = await anotherTab(link)
  await eventually(fresh.script).toBe(shared)
  await fresh.page.close()
  await page.goto(link)
  await eventually(script).toBe(shared)
  await shows("#notice", "has not been run")
  await shows("#status", "Ready")
  await page.click("#run-all")
  await shows(".cm-content .error", "<img id=injected")
  for (const part of ["#at-cursor", "#scripts"]) expect(await text(part)).toContain(markup)
  expect(await page.locator("#injected").count()).toBe(0)
  await write("(* Theirs, changed *)")
  await page.reload()
  expect(await script()).toBe("(* Theirs, changed *)")
  expect(await ownScripts(page).last().textContent()).toContain("Mine")
})

it("explains a damaged or huge link, and keeps the open script", async () => {
  const { page, url, write, script, shows } = await visit()
  await write("(* Mine *)")
  const huge = gzipSync("x".repeat(20_000_000)).toString("base64url")
  for (const [digits, message] of [
    [huge.slice(0, 40), "damaged"],
    [huge, "1 MB"],
    ["A".repeat(100_000), "64000"],
  ]) {
    await page.goto(`${url}#script=${digits}`)
    await shows("#notice", message)
    expect(await script()).toBe("(* Mine *)")
  }
})
