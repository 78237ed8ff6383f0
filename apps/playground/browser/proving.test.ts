import { expect, it } from "vitest"
import { coldLoad } from "../dist/node/cold-load.js"
import { examples } from "../scripts/examples.js"
import { eventually, visitor } from "./support/page.js"

const visit = visitor()

it("proves the first theorem with at most 1.5 MB transferred", async () => {
  const { bytes, theorem } = await coldLoad()
  expect(theorem).toMatch(/^\|- !n\./)
  expect(bytes).toBeLessThanOrEqual(1_500_000)
})

it("runs every example", async () => {
  const { page, shows } = await visit()
  for (const { id } of examples) {
    await page.selectOption("#scripts", id)
    await shows("#status", "Ready")
    await page.click("#run-all")
    await shows("#status", /^All checked · \d+ theorems$/)
  }
})

it("steps, shows the goals at the cursor, and takes back what is edited, all by keyboard", async () => {
  const { page, editor, shows, text } = await visit()
  const { keyboard } = page
  await editor.press("Alt+ArrowDown")
  await keyboard.press("Alt+ArrowDown")
  await shows("#at-cursor", /2 goals after line 7\s+\?k\. 0 \*/)
  await keyboard.press("Alt+ArrowUp")
  await shows("#at-cursor", "1 goal after line 4")
  await keyboard.press("Control+Shift+Enter")
  await shows("#status", "All checked · 2 theorems")
  await keyboard.press("Home")
  await shows("#at-cursor", /1 goal at the cursor[\s\S]*\?m\. n \* \(n \+ 1\) = 2 \* m/)
  await shows("#about-name", "MATCH_ACCEPT_TAC : thm_tactic")
  await keyboard.type(" ")
  await shows("#status", "7 phrases checked · 1 theorem")
  expect(await text("#theorems")).not.toContain("PRODUCT_EVEN")
  expect(await page.locator(".checked-line").count()).toBe(17)
  await keyboard.press("Control+Enter")
  await shows("#status", "All checked")

  await keyboard.press("Tab")
  await keyboard.press("ArrowRight")
  await keyboard.press("Tab")
  await keyboard.type("a * b = b * a")
  await shows("#found", /MULT_SYM\s+\|- !m n\. m \* n = n \* m/)
  await keyboard.press("Tab")
  await keyboard.press("Enter")
  await shows(".cm-content", "MULT_SYMMATCH_ACCEPT_TAC")
})

it("highlights, completes, and shows an error where it is", async () => {
  const { page, write, shows, script, text } = await visit()
  await write("let MY_LEMMA = TRUTH;;\nlet X = prove(`!n. n < n`, GEN_TAC THEN ARITH_TAC);;\n")
  const colour = (word) =>
    page
      .locator(".cm-line span")
      .getByText(word, { exact: true })
      .first()
      .evaluate((span) => getComputedStyle(span).color)
  expect(new Set(await Promise.all(["let", "GEN_TAC", "!"].map(colour))).size).toBe(3)
  await page.click("#run-all")
  await shows(".cm-content .error", "false when n = 0")
  expect(await text(".at-error")).toBe("ARITH_TAC")
  for (const [typed, name] of [
    ["MY_L", "MY_LEMMA"],
    [" ASM_MESON_T", "ASM_MESON_TAC"],
    [" `REVERS", "REVERSE"],
  ]) {
    await page.locator(".cm-content").press("Control+End")
    await page.keyboard.type(typed)
    await shows(".cm-tooltip-autocomplete [aria-selected]", name)
    // CodeMirror ignores a key that comes just after the list opens.
    await page.waitForTimeout(150)
    await page.keyboard.press("Tab")
  }
  expect(await script()).toMatch(/\nMY_LEMMA ASM_MESON_TAC `REVERSE$/)
})

it("stops a conversion that never yields, and a search, and goes on from where it was", async () => {
  const { page, write, shows, script } = await visit()
  const loop = "DEPTH_CONV (fun t -> while true do explode (string_of_term t) done) `1 + 2`"
  await write(`let c = new_definition \`c = 1\`;;\n${loop};;`)
  await page.click("#step")
  await shows("#status", "1 theorem")
  const stopping = async (stop) => {
    const [worker] = page.workers()
    await Promise.all([worker.waitForEvent("close"), stop()])
    await eventually(() => page.getAttribute("#stop", "aria-disabled")).toBe("true")
  }
  await page.click("#step")
  await shows("#status", "Running")
  await stopping(() => page.click("#stop"))
  await shows("#status", "Stopped")
  expect(await script()).toContain(loop)

  await page.keyboard.press("Control+k")
  await page.fill("#query", "/^c$/")
  await shows("#found", "|- c = 1")
  await page.fill("#query", "/(.*)*(.*)*(.*)*!/")
  await page.keyboard.press("Enter")
  await shows("#found-count", "Searching")
  await stopping(() => page.click("#stop"))

  await page.locator(".cm-content").press("Control+End")
  await page.keyboard.press("Shift+Home")
  await page.keyboard.insertText("let D = SYM c;;")
  await page.click("#step")
  await shows("#theorems", "|- 1 = c")
})

it("says when the library cannot be downloaded, lets no script catch that, and recovers", async () => {
  const { page, context, write, shows } = await visit({
    before: (it) => it.route("**/*.bin", (route) => route.abort()),
  })
  await shows("#notice", "Part of the library could not be downloaded")
  await context.unrouteAll()
  await write("let A = TRUTH;; let B = try SET_RULE `s UNION s = s`, CARD_UNION with Failure _ -> A, A;;")
  await page.click("#step")
  await shows("#status", "1 theorem")
  await context.route("**/*.bin", (route) => route.fulfill({ status: 404, body: "gone" }))
  await page.click("#step")
  await shows(".cm-content .error", "could not be downloaded")
  await context.unrouteAll()
  await page.click("#step")
  await shows("#at-cursor", "CARD (s UNION t)")
})
