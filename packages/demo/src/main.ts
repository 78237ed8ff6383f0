// Runs every program, or those named: `npm start -- monad article`.
import * as NodeContext from "@effect/platform-node/NodeContext"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import { accessControl } from "./access-control.js"
import { article } from "./article.js"
import { compiler } from "./compiler.js"
import { importing } from "./importing.js"
import { insertionSort } from "./insertion-sort.js"
import { monad } from "./monad.js"
import { saved } from "./saved.js"
import { service } from "./service/tour.js"

type Program = readonly [name: string, heading: string, run: Effect.Effect<unknown, unknown, NodeContext.NodeContext>]

const programs: readonly Program[] = [
  ["monad", "The HOL effect inside an application", monad],
  ["article", "Checking an OpenTheory article", article],
  ["saved", "Saving a library, and extending it in another process", saved],
  ["access-control", "Comparing access-control policies", accessControl],
  ["importing", "An imported theorem in a tactic proof", importing],
  ["compiler", "Proving a compiler correct", compiler],
  ["insertion-sort", "Proving insertion sort correct", insertionSort],
  ["service", "An HTTP service that checks scripts", service],
]

const wanted = process.argv.slice(2)
const names = programs.map(([name]) => name)
const unknown = wanted.find((name) => !names.includes(name))

if (unknown === undefined) {
  const chosen = programs.filter(([name]) => wanted.length === 0 || wanted.includes(name))
  Effect.forEach(chosen, ([name, heading, run]) => Effect.zipRight(Console.log(`\n== ${heading} (${name})`), run)).pipe(
    Effect.provide(NodeContext.layer),
    NodeRuntime.runMain,
  )
} else {
  console.error(`There is no program ${JSON.stringify(unknown)}. The programs are: ${names.join(", ")}`)
  process.exitCode = 2
}
