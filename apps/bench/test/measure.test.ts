import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, expect, it } from "@effect/vitest"
import { median, timeJobs, timeProcesses } from "../dist/measure.js"
import { meets } from "../dist/report.js"

const scratch = mkdtempSync(join(tmpdir(), "bench-"))
afterAll(() => rmSync(scratch, { recursive: true }))

const node = (code, pattern = /(?:)/) => ({ command: [process.execPath, "-e", code], expect: pattern })

it("takes medians, and compares with targets", () => {
  expect([median([10, 9, 1]), median([4, 1, 2, 30])]).toEqual([9, 3])
  expect([meets(4, { atLeast: 4 }), meets(3.9, { atLeast: 4 }), meets(13, { atMost: 12 })]).toEqual([
    true,
    false,
    false,
  ])
})

it("runs programs in turn, and leaves out an absent peer", () => {
  const log = join(scratch, "log")
  const note = (text) => node(`fs.appendFileSync(${JSON.stringify(log)}, "${text}")`)
  const costs = timeProcesses({ runs: 2, scratch }, { a: note("a"), absent: undefined, b: note("b") })
  expect(readFileSync(log, "utf8")).toBe("abab")
  expect(Object.keys(costs)).toEqual(["a", "b"])
})

it("refuses to time a failure or a wrong answer", () => {
  for (const program of [node("process.exit(1)"), node("console.log(41)", /42/)]) {
    expect(() => timeProcesses({ runs: 1, scratch }, { program })).toThrow("should succeed")
  }
})

it("times a program that is meant to fail", () => {
  const { program } = timeProcesses({ runs: 1, scratch }, { program: { ...node("process.exit(1)"), status: 1 } })
  expect(program.mebibytes).not.toBeNaN()
})

it("runs jobs in turn after a round to warm up", async () => {
  const order = []
  await timeJobs({ runs: 2 }, { a: () => order.push("a"), b: async () => order.push("b") })
  expect(order.join("")).toBe("ababab")
})
