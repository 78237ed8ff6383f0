import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { allow, json, timeout, wrongCall } from "../options.js"

const parameters = { json, timeout: timeout("a phrase, or with --json a request,"), allow }

export type Call = Command.Command.ParseConfig<typeof parameters>

export const repl = Command.make("repl", parameters, (call) =>
  Effect.promise<typeof import("./json.js")>(() => (call.json ? import("./json.js") : import("./interactive.js"))).pipe(
    Effect.flatMap(({ run }) => run(call)),
    Effect.catchAll(({ message }) => wrongCall(message)),
  ),
).pipe(Command.withDescription("An interactive session in HOL Light's language."))
