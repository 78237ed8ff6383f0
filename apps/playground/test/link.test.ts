import { randomBytes } from "node:crypto"
import { gzipSync } from "node:zlib"
import { expect, it } from "vitest"
import { fragmentFor, scriptIn } from "../dist/model/link.js"

const SCRIPT = "(* ∀ 🙂 <b> *)\ng `p ==> p`;;\n"
const linkTo = (content) => `#script=${gzipSync(content).toString("base64url")}`

it.each([SCRIPT, ""])("carries %j in characters that need no escape", async (script) => {
  const fragment = await fragmentFor(script)
  expect(fragment).toMatch(/^#script=[\w-]+$/)
  expect(await scriptIn(fragment)).toBe(script)
})

it("refuses a link that is cut anywhere, changed, or no base64", async () => {
  const whole = await fragmentFor(SCRIPT)
  const cut = Array.from({ length: whole.length - 8 }, (_, kept) => whole.slice(0, 8 + kept))
  const changed = whole.slice(0, 30) + (whole[30] === "A" ? "B" : "A") + whole.slice(31)
  for (const fragment of [...cut, changed, "#script=%%%"]) await expect(scriptIn(fragment)).rejects.toThrow("damaged")
})

it("neither reads nor makes a link that is too large, packed or unpacked", async () => {
  for (const script of ["x".repeat(20_000_000), randomBytes(60_000).toString("hex")]) {
    await expect(scriptIn(linkTo(script))).rejects.toThrow("too large")
    await expect(fragmentFor(script.slice(0, 1_000_001))).rejects.toThrow("too long")
  }
})
