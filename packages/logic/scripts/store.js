// Proves the libraries and stores them beside the compiled code.
import { fileURLToPath } from "node:url"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import * as NodePath from "@effect/platform-node/NodePath"
import { generateLibraries } from "@effect-hol/theory/generate"
import * as Effect from "effect/Effect"
import { Classical } from "../dist/source.js"

const directory = fileURLToPath(new URL("../dist/generated", import.meta.url))
await Effect.runPromise(
  Effect.provide(generateLibraries(directory, [Classical]), [NodeFileSystem.layer, NodePath.layer]),
)
