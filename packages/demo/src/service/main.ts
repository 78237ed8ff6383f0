// `npm run service`: checks the scripts that are posted to it, until it is interrupted.
import * as HttpServer from "@effect/platform/HttpServer"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import * as ConfigError from "effect/ConfigError"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import { ServiceLive } from "./server.js"

function reasonOf(error: Effect.Effect.Error<typeof serve>): string {
  if (ConfigError.isConfigError(error)) return String(error)
  return error._tag === "ServeError" ? String(error.cause) : error.message
}

const serve = HttpServer.addressFormattedWith((address) => Console.log(`Listening on ${address}`)).pipe(
  Effect.zipRight(Effect.never),
  Effect.provide(ServiceLive),
)

NodeRuntime.runMain(
  Effect.tapError(serve, (error) => Console.error(`The service cannot start: ${reasonOf(error)}`)).pipe(
    Effect.tapDefect(Effect.logFatal),
  ),
  { disableErrorReporting: true },
)
