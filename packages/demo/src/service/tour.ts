// The service and a client in one program.
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClient from "@effect/platform/HttpClient"
import * as HttpServer from "@effect/platform/HttpServer"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import { ServiceLive } from "./server.js"

const REQUESTS = [
  ["/check", "let limit = new_definition `limit = 7`;;"],
  ["/check", "let limit = new_definition `limit = 8`;;"],
  ["/check", "let SEVEN = limit;;"],
  ["/check?seconds=0.2", "while true do () done;;"],
] as const

const settings = ConfigProvider.fromJson({ EHOL: { PORT: 0, WORKERS: 1 } })

export const service = HttpServer.addressFormattedWith((address) =>
  Effect.forEach(REQUESTS, ([path, script]) =>
    Effect.gen(function* () {
      const response = yield* HttpClient.post(address + path, { body: HttpBody.text(script) })
      yield* Console.log(`${script}\n  ${response.status} ${yield* response.text}`)
    }),
  ),
).pipe(Effect.provide([ServiceLive, FetchHttpClient.layer]), Effect.withConfigProvider(settings))
