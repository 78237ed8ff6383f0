import { expect, it } from "@effect/vitest"
import { withService } from "../dist/service-client.js"
import { mixOf } from "../dist/service-mix.js"

const trials = mixOf(100, 7, 25)

it("the service answers a seeded mix rightly, 16 at a time", async () => {
  expect(new Set(trials.map(({ sort }) => sort))).toEqual(new Set(["valid", "wrong", "endless", "probe"]))
  await withService(async (service) => {
    expect(await service.faultsIn(trials)).toEqual([])
    const { replaced, workers } = await service.status()
    expect({ replaced, checked: workers[0].checked + workers[1].checked }).toEqual({ replaced: 0, checked: 100 })
  })
})

it("no trial is content with just any answer", () => {
  const answers = [
    { status: 200, theorems: [{ name: "CLAIM", statement: "|- T" }] },
    { status: 422, error: { kind: "type", message: "secret" } },
    { status: 504, error: { kind: "killed", message: "the limit of 1 s" } },
  ]
  expect(trials.filter(({ isRight }) => answers.some(isRight))).toEqual([])
})
