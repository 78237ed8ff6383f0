import { createServer, type Server } from "node:http"
import * as HttpServer from "@effect/platform/HttpServer"
import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schedule from "effect/Schedule"
import { Checker } from "./checker.js"
import { routes } from "./routes.js"
import { Settings } from "./settings.js"

const SPARE_CONNECTIONS = 256

/** Stops listening, refuses the scripts that wait, and lets those that run have their answers. */
function drain(server: Server): Effect.Effect<void, never, Checker | Settings> {
  return Effect.gen(function* () {
    const { seconds, graceSeconds } = yield* Settings
    yield* (yield* Checker).close
    const closed = Effect.async<void>((resume) => void server.close(() => resume(Effect.void)))
    const closeIdle = Effect.repeat(
      Effect.sync(() => server.closeIdleConnections()),
      Schedule.spaced("20 millis"),
    )
    const limit = Duration.seconds(seconds + graceSeconds + 1)
    yield* Effect.race(closed, closeIdle).pipe(Effect.timeoutOption(limit), Effect.interruptible)
    server.closeAllConnections()
  })
}

/** The whole service. It listens once the workers are ready. Its finalizers run in reverse: drain, close, kill. */
export const ServiceLive = Layer.unwrapEffect(
  Effect.map(Settings, ({ port, workers, queue, uploadSeconds }) => {
    // Node's own timeout ends a connection that goes on sending after it was refused.
    const requestTimeout = Math.ceil(1000 * uploadSeconds) + 5000
    const server = createServer({ requestTimeout, connectionsCheckingInterval: 1000 })
    server.maxConnections = workers + queue + SPARE_CONNECTIONS
    // The platform listens for WebSockets, and would lose the body of a request that only offers to switch to HTTP/2.
    const noUpgrades = Effect.sync(() => server.removeAllListeners("upgrade"))
    return Layer.scopedDiscard(Effect.acquireRelease(noUpgrades, drain)).pipe(
      Layer.provide(HttpServer.serve(routes)),
      Layer.provideMerge(NodeHttpServer.layerServer(() => server, { host: "127.0.0.1", port })),
      Layer.provide(Checker.Default),
    )
  }),
).pipe(Layer.provide(Settings.layer))
