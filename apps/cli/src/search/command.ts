import * as Args from "@effect/cli/Args"
import * as Command from "@effect/cli/Command"
import * as Options from "@effect/cli/Options"
import * as Effect from "effect/Effect"
import { json, rejectUnknownFlags } from "../options.js"

const parameters = {
  patterns: Args.text({ name: "pattern" }).pipe(
    Args.withDescription(
      "Part of a name (ADD_SYM), a regular expression for names (/^ADD.*SYM$/), or a term pattern ('m + n <= p'). " +
        "With several, a theorem must fit them all.",
    ),
    Args.repeated,
  ),
  all: Options.boolean("all").pipe(Options.withDescription("List every theorem of the library.")),
  json,
}

export type Call = Command.Command.ParseConfig<typeof parameters>

export const search = Command.make("search", parameters, (call) =>
  rejectUnknownFlags(
    call.patterns,
    Effect.flatMap(
      Effect.promise(() => import("./run.js")),
      ({ run }) => run(call),
    ),
  ),
).pipe(Command.withDescription("Find theorems of the library by name or by term pattern."))
