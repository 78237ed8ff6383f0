import * as Args from "@effect/cli/Args"
import * as Command from "@effect/cli/Command"
import * as Effect from "effect/Effect"
import { exportFile, json, rejectUnknownFlags, timeout } from "../options.js"

const parameters = {
  formula: Args.text({ name: "formula" }).pipe(
    Args.withDescription("A formula in HOL Light's notation, such as '(p ==> q) <=> (~q ==> ~p)'."),
  ),
  json,
  timeout: timeout("the formula"),
  exportFile,
}

export type Call = Command.Command.ParseConfig<typeof parameters>

export const prove = Command.make("prove", parameters, (call) =>
  rejectUnknownFlags(
    [call.formula],
    Effect.flatMap(
      Effect.promise(() => import("./run.js")),
      ({ run }) => run(call),
    ),
  ),
).pipe(Command.withDescription("Prove or refute one formula automatically."))
