import * as Schema from "@effect/schema/Schema"
import { expect, it } from "@effect/vitest"
import { Reply, Session } from "@effect-hol/script/session"
import * as Effect from "effect/Effect"

const isReply = Schema.is(Reply, { onExcessProperty: "error" })

const inSession = (name, body, options = {}) =>
  it.live(name, () =>
    Effect.gen(function* () {
      const session = yield* Session
      const ask = (request) => Effect.tap(session.request(request), (reply) => expect(isReply(reply)).toBe(true))
      yield* body(ask, session)
    }).pipe(Effect.provide(Session.layer(options))),
  )

inSession("branches from any state, and gives goals as data", function* (ask) {
  const { state } = yield* ask({ op: "run", text: "g `!n. 0 < n ==> ~(n = 0)`" })
  const stripped = yield* ask({ op: "tactic", text: 'GEN_TAC THEN DISCH_THEN (LABEL_TAC "h")', id: "a" })
  expect(stripped).toMatchObject({ id: "a", proved: null })
  expect(stripped.goals).toEqual([
    {
      assumptions: [{ label: "h", statement: "0 < n" }],
      conclusion: "~(n = 0)",
      variables: [{ name: "n", type: "num" }],
    },
  ])
  expect(yield* ask({ op: "tactic", text: "ARITH_TAC;;", state })).toMatchObject({
    goals: [],
    proved: "|- !n. 0 < n ==> ~(n = 0)",
    assumes: [],
  })
  expect(yield* ask({ op: "tactic", text: "CONJ_TAC", state: stripped.state })).toMatchObject({
    ok: false,
    error: { kind: "failure", tactic: "CONJ_TAC", goals: stripped.goals },
  })
})

inSession("keeps definitions to their branch, even side by side", function* (ask) {
  const texts = ["new_definition `c = 1`", "new_definition `c = 2`"]
  const replies = yield* Effect.forEach(texts, (text) => ask({ op: "run", text, state: 0 }), { concurrency: 2 })
  expect(replies.map(({ values }) => values[0].text)).toEqual(["|- c = 1", "|- c = 2"])
})

inSession("runs a request wholly or not at all", function* (ask) {
  expect(yield* ask({ op: "run", text: "let x = 1;; print_int x;; y" })).toMatchObject({ ok: false, output: "1" })
  expect(yield* ask({ op: "goals" })).toMatchObject({ state: 0, goals: null })
})

inSession("reports as proved neither a cheat in silence nor a false justification", function* (ask) {
  const { state } = yield* ask({
    op: "run",
    text: 'g `F`;; let top_thm () = TRUTH and e = I;; override_interface ("yes", `F`)',
  })
  expect(yield* ask({ op: "tactic", text: "CHEAT_TAC", state })).toMatchObject({ goals: [], assumes: ["|- F"] })
  expect((yield* ask({ op: "tactic", text: "fun _ -> null_meta, [], fun _ _ -> TRUTH", state })).ok).toBe(false)
})

inSession("frees states", function* (ask) {
  yield* ask({ op: "run", text: "let one_name = 1" })
  yield* ask({ op: "run", text: "let one_name' = 2" })
  expect(yield* ask({ op: "free", states: [2, 2] })).toEqual({ ok: true, freed: 1 })
  expect(yield* ask({ op: "complete", prefix: "one_n" })).toEqual({ ok: true, names: ["one_name"] })
  expect((yield* ask({ op: "help", name: "one_name" })).help).toBe("one_name : int\n1")
  for (const request of [
    { op: "goals", state: 2 },
    { op: "free", states: [1, 2] },
    { op: "free", states: [0] },
  ]) {
    expect((yield* ask(request)).error.kind).toBe("request")
  }
  expect((yield* ask({ op: "goals", state: 1 })).ok).toBe(true)
})

inSession(
  "limits each request, within the session's own limit",
  function* (ask) {
    const reason = (timeout) =>
      Effect.map(ask({ op: "run", text: "repeat I 0", timeout }), ({ error }) => error.message)
    expect(yield* reason(0.05)).toBe("the time limit of 0.05 s was reached")
    expect(yield* reason(1000)).toBe("the time limit of 0.2 s was reached")
  },
  { timeout: 200 },
)

inSession("answers a bad request, and goes on", function* (_, session) {
  const lines = [
    "{",
    "null",
    "[]",
    '{"op":"eval"}',
    '{"op":"run"}',
    '{"op":"run","text":" "}',
    '{"op":"goals","stat":1}',
    '{"op":"goals","id":{}}',
  ]
  for (const line of lines) expect(JSON.parse(yield* session.requestJson(line)).error.kind).toBe("request")
  expect(JSON.parse(yield* session.requestJson('{"op":"run","text":1,"id":7}'))).toMatchObject({ id: 7, ok: false })
  expect(JSON.parse(yield* session.requestJson('{"op":"run","text":"1"}')).ok).toBe(true)
})
