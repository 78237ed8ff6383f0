import * as HttpRouter from "@effect/platform/HttpRouter"
import { ParsedSearchParams } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import * as Effect from "effect/Effect"
import { scriptOfRequest } from "./body.js"
import { Checker } from "./checker.js"
import { Refusal, STATUS_OF_REFUSAL } from "./protocol.js"
import { Settings } from "./settings.js"

type Response = HttpServerResponse.HttpServerResponse

function refuse({ kind, message }: Pick<Refusal, "kind" | "message">): Response {
  const status = STATUS_OF_REFUSAL[kind]
  const headers = status === 503 ? { "retry-after": "1" } : {}
  return HttpServerResponse.unsafeJson({ ok: false, error: { kind, message } }, { status, headers })
}

function only(allow: string): Response {
  return HttpServerResponse.setHeader(
    refuse({ kind: "wrong-method", message: `this path takes ${allow}` }),
    "allow",
    allow,
  )
}

/** A client may ask for less time than the service allows, but not for more. */
const secondsOfRequest = Effect.gen(function* () {
  const { seconds: most } = yield* Settings
  const seconds = Number((yield* ParsedSearchParams).seconds ?? most)
  if (seconds > 0 && seconds <= most) return seconds
  return yield* new Refusal({ kind: "bad-request", message: `seconds must be a number above 0, and at most ${most}` })
})

// The server interrupts this if the client hangs up.
const check = Effect.gen(function* () {
  const checker = yield* Checker
  const verdict = yield* checker.check({ seconds: yield* secondsOfRequest, script: yield* scriptOfRequest })
  return HttpServerResponse.unsafeJson(verdict, { status: verdict.ok ? 200 : 422 })
})

const status = Effect.flatMap(Checker, (checker) => Effect.map(checker.status, HttpServerResponse.unsafeJson))

export const routes = HttpRouter.empty.pipe(
  HttpRouter.post("/check", check),
  HttpRouter.get("/status", status),
  Effect.catchTags({
    Refusal: (refusal) => Effect.succeed(refuse(refusal)),
    RouteNotFound: ({ request }) => {
      const allow = { "/check": "POST", "/status": "GET" }[request.url.split("?")[0]!]
      const missing = new Refusal({ kind: "not-found", message: "the paths are POST /check and GET /status" })
      return Effect.succeed(allow === undefined ? refuse(missing) : only(allow))
    },
  }),
)
