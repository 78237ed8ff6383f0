import { isMainThread } from "node:worker_threads"
import * as CliConfig from "@effect/cli/CliConfig"
import * as Command from "@effect/cli/Command"
import * as ValidationError from "@effect/cli/ValidationError"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as NodePath from "@effect/platform-node/NodePath"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import * as NodeTerminal from "@effect/platform-node/NodeTerminal"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import manifest from "../package.json" with { type: "json" }
import { check } from "./check/command.js"
import { ExitStatus, raiseExitStatus } from "./exit-status.js"
import { prove } from "./prove/command.js"
import { repl } from "./repl/command.js"
import { search } from "./search/command.js"
import { plainConsole, warn } from "./terminal.js"

const ehol = Command.make("ehol").pipe(
  Command.withDescription("A higher-order-logic theorem prover."),
  Command.withSubcommands([check, prove, search, repl]),
)

const run = Command.run(ehol, { name: "ehol", version: manifest.version })

const services = Layer.mergeAll(
  NodeFileSystem.layer,
  NodePath.layer,
  NodeTerminal.layer,
  CliConfig.layer({ showBuiltIns: false }),
)

const program = isMainThread
  ? run(process.argv)
  : Effect.flatMap(
      Effect.promise(() => import("./check/workers.js")),
      ({ serve }) => serve,
    )

program.pipe(
  // @effect/cli has printed what is wrong with the call.
  Effect.catchIf(ValidationError.isValidationError, () => raiseExitStatus(ExitStatus.wrongCall)),
  Effect.catchAllDefect((defect) =>
    Effect.zipRight(warn(`ehol: internal error: ${String(defect)}`), raiseExitStatus(ExitStatus.wrongCall)),
  ),
  plainConsole,
  Effect.provide(services),
  NodeRuntime.runMain({
    disableErrorReporting: true,
    disablePrettyLogger: true,
    teardown: (exit) => {
      if (Exit.isFailure(exit) && Cause.isInterrupted(exit.cause)) process.exit(ExitStatus.interrupted)
      // Ending by itself, Node would first wait for the compiler's threads and take the heap apart.
      const isWritten = process.stdout.writableLength + process.stderr.writableLength === 0
      if (isMainThread && isWritten && process.argv[2] === "check") process.exit()
    },
  }),
)
