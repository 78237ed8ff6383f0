import { expect, it } from "@effect/vitest"
import { LimitExceeded } from "@effect-hol/core"
import { toHOLError } from "@effect-hol/core/internal"

it("a full stack is a limit, even where there is hardly room to tell", () => {
  const seen = []
  const descend = () => {
    try {
      descend()
    } catch (overflow) {
      seen.push(toHOLError(overflow))
    }
  }
  descend()
  expect(seen.map((error) => error instanceof LimitExceeded)).toEqual([true])
})

it("so is a regular expression that there was no stack to compile", () => {
  expect(toHOLError(new SyntaxError("Invalid regular expression: /a/: Stack overflow"))).toBeInstanceOf(LimitExceeded)
  expect(toHOLError(new SyntaxError("Unexpected token"))).not.toBeInstanceOf(LimitExceeded)
})
