import { expect, it } from "@effect/vitest"
import { chartOf } from "../dist/chart.js"

it("draws times on a logarithmic axis, and keeps labels as text", () => {
  const svg = chartOf([
    { job: "a <b>", peer: "peer", ourSeconds: 1, peerSeconds: 10 },
    { job: "c", peer: "peer", ourSeconds: 10, peerSeconds: 100 },
  ])
  const [one, ten, , hundred] = Array.from(svg.matchAll(/<rect x=[^>]* width="(\d+)"/g), (match) => Number(match[1]))
  expect([ten / one, hundred / one]).toEqual([2, 3])
  expect(svg).toContain("1 s, 10 times faster")
  expect(svg).not.toContain("<b>")
})
