// A library is proved and saved here, and a second process restores it and goes on.
import { fileURLToPath } from "node:url"
import * as Command from "@effect/platform/Command"
import { FileSystem } from "@effect/platform/FileSystem"
import { Path } from "@effect/platform/Path"
import type { NodeContext } from "@effect/platform-node/NodeContext"
import { saveContextFile } from "@effect-hol/ext"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import { Twice } from "./twice.js"

export const saved: Effect.Effect<void, Error, NodeContext> = Effect.gen(function* () {
  const file = (yield* Path).join(yield* (yield* FileSystem).makeTempDirectoryScoped(), "twice.ehol")
  yield* saveContextFile(file, yield* Twice.context)
  yield* Console.log("saved; a second process takes over")
  const second = Command.make(process.execPath, fileURLToPath(new URL("restored.js", import.meta.url)), file)
  const status = yield* second.pipe(Command.stdout("inherit"), Command.stderr("inherit"), Command.exitCode)
  if (status !== 0) yield* Effect.fail(new Error(`the second process ended with status ${status}`))
}).pipe(Effect.scoped)
