import { expect, it } from "@effect/vitest"

import { boolType, mkVar, REFL, recording } from "@effect-hol/kernel"

// A copy of the module, since test files share their process.
const { keeping, keepNoProofs } = await import(new URL("../dist/keeping.js?own", import.meta.url).href)

it("records what is kept, until the program says that it will save nothing", () => {
  const derive = () => REFL(mkVar("p", boolType))
  expect(keeping(derive).proof?.rule).toBe("REFL")
  keepNoProofs()
  expect(keeping(derive).proof).toBeUndefined()
  expect(recording(() => keeping(derive)).proof?.rule).toBe("REFL")
})
