import { expect, it, vi } from "vitest"
import { bindingsOf } from "../dist/model/bindings.js"
import { Stopped } from "../dist/model/channel.js"
import { statusOf } from "../dist/model/status.js"
import { ranAll, stepping } from "./support/prover.js"

const SUMS = "let a = 1;;\n(* ;; *) let b = a + 1;; let c = b + 1;;\n"
const values = ({ steps }) => [...bindingsOf(steps).values()].map(({ text }) => text).join(" ")

it("steps forward, back and to an offset", async () => {
  const { stepper } = stepping(SUMS)
  await Promise.all([stepper.forward(), stepper.forward()])
  expect([values(stepper), statusOf(stepper)]).toEqual(["1 2", "2 phrases checked"])
  stepper.back()
  expect(values(stepper)).toBe("1")
  await stepper.runTo(SUMS.indexOf("let c") + 1)
  expect([values(stepper), statusOf(stepper)]).toEqual(["1 2 3", "All checked"])
  await stepper.runTo(SUMS.indexOf("let b"))
  expect(values(stepper)).toBe("1")
})

it("takes back an edited phrase and all after it, and nothing for an edit below", async () => {
  const { stepper, replace } = await ranAll(SUMS)
  stepper.edit(`${SUMS.trimEnd()}x`, SUMS.trimEnd().length)
  expect(values(stepper)).toBe("1 2 3")
  replace("a + 1", "a + 10")
  expect(values(stepper)).toBe("1")
  await stepper.runTo(stepper.text.length - 1)
  expect(values(stepper)).toBe("1 11 12")
})

it("takes back a last phrase with no ;; when it grows", async () => {
  const { stepper } = await ranAll("let a = 1")
  stepper.edit("let a = 12", 9)
  expect(stepper.steps).toEqual([])
})

it("forgets the definitions of a phrase that is taken back", async () => {
  const { stepper, replace } = await ranAll("let d = new_definition `c = 1`;;")
  replace("1", "2")
  await stepper.forward()
  expect(values(stepper)).toBe("|- c = 2")
})

it("drops the result of a phrase that is edited while it runs", async () => {
  const { stepper, replace } = stepping(SUMS)
  const run = stepper.forward()
  await Promise.resolve()
  expect(stepper.running).toMatchObject({ from: 0 })
  replace("1", "5")
  await expect(run).rejects.toThrow(Stopped)
  await stepper.forward()
  expect(values(stepper)).toBe("5")
})

it.each([
  ["let a = 1;; let b = nonesuch;;", "nonesuch", "unknown name"],
  ["let a = 1;;\n  g `p /\\\n  q $ )`;;", ")`", ""],
  ["let a = 1;;\nprove (`!n. n < n`,\n  GEN_TAC THEN ARITH_TAC);;", "ARITH_TAC", "false"],
])("places the error of %j, until it is edited", async (script, culprit, message) => {
  const { stepper, replace } = await ranAll(script)
  const { from, outcome } = stepper.failed
  expect([from + outcome.error.offset, stepper.steps.length]).toEqual([script.indexOf(culprit), 1])
  expect(outcome.error.message).toContain(message)
  replace(culprit, "")
  expect(stepper.failed).toBeUndefined()
})

it("never says that all is checked while something is open or assumed", async () => {
  expect(statusOf((await ranAll("g `F`;;")).stepper)).toBe("1 phrase checked · 1 goal open")
  expect(statusOf((await ranAll("let X = prove(`F`, CHEAT_TAC);;")).stepper)).toBe(
    "1 phrase checked · 1 theorem · 1 assumed",
  )
})

it("stops a loop that heeds its messages, and keeps the worker", async () => {
  const { stepper, worker, replace } = await ranAll("let a = 1;;")
  replace(";;", ";; while true do () done;;")
  const run = stepper.runTo(Number.POSITIVE_INFINITY)
  await vi.waitFor(() => expect(stepper.running?.from).toBeGreaterThan(0))
  // However slow the machine, the time of grace must not run out.
  vi.useFakeTimers({ toFake: ["setTimeout"] })
  stepper.stop()
  await expect(run.finally(vi.useRealTimers)).rejects.toThrow(Stopped)
  expect([values(stepper), stepper.failed, stepper.isBusy, worker.started]).toEqual(["1", undefined, false, 1])
})

it("replaces a worker that does not heed a stop, and the new one catches up", async () => {
  const { stepper, worker } = stepping(SUMS)
  await stepper.runTo(SUMS.indexOf("let c"))
  worker.isDeaf = true
  const [run, queued] = [stepper.forward(), stepper.forward()].map((job) => job.catch((error) => error))
  await new Promise((resolve) => setTimeout(resolve))
  stepper.stop()
  expect([await run, await queued, values(stepper)]).toEqual([new Stopped(), new Stopped(), "1 2"])
  worker.isDeaf = false
  await stepper.forward()
  expect([values(stepper), worker.started]).toEqual(["1 2 3", 2])
})
