// How the cost of parsing (with inference) and of printing grows with the input.
import { ctxtBase, execHOLCtxt } from "@effect-hol/core"
import { aconv } from "@effect-hol/kernel"
import { parseTermIn, printTerm, typeNow } from "@effect-hol/syntax"
import { newConstant, newType } from "@effect-hol/theory"
import * as Effect from "effect/Effect"
import type { Setup } from "../benchmark.js"
import { timeJobs } from "../measure.js"
import { ratio } from "../report.js"

const SMALL = 2000

const CONSTANTS = {
  "/\\": "bool->bool->bool",
  "!": "(A->bool)->bool",
  NIL: "A list",
  CONS: "A->A list->A list",
}

function numbered(count: number, make: (index: number) => string): string[] {
  return Array.from({ length: count }, (_, index) => make(index))
}

const SHAPES: Readonly<Record<string, (size: number) => string>> = {
  "a conjunction": (size) => numbered(size, (index) => `p${index}`).join(" /\\ "),
  "a list": (size) => `[${numbered(size, (index) => `x${index}`).join("; ")}]:bool list`,
  "nested applications": (size) => `${"f (".repeat(size)}x:bool${")".repeat(size)}`,
  "nested binders": (size) => `${numbered(size, (index) => `!p${index}. p${index} /\\ `).join("")}q`,
  "nested lists": (size) => `${"[".repeat(size)}x:bool${"]".repeat(size)}`,
}

const declare = Effect.gen(function* () {
  yield* newType("list", 1)
  for (const [name, type] of Object.entries(CONSTANTS)) yield* newConstant(name, typeNow(type))
})

export async function run(setup: Setup): Promise<void> {
  const context = Effect.runSync(execHOLCtxt(declare, ctxtBase))
  for (const [shape, write] of Object.entries(SHAPES)) {
    const [small, large] = [write(SMALL), write(10 * SMALL)]
    const [smallTerm, largeTerm] = [parseTermIn(context, small), parseTermIn(context, large)]
    if (!aconv(parseTermIn(context, printTerm(context, largeTerm)), largeTerm))
      throw new Error(`${shape} is misprinted`)
    // The small input goes ten times, so that both times are long enough to measure.
    const times = await timeJobs(setup, {
      parseSmall: () => numbered(10, () => parseTermIn(context, small).kind),
      parseLarge: () => parseTermIn(context, large),
      printSmall: () => numbered(10, () => printTerm(context, smallTerm)),
      printLarge: () => printTerm(context, largeTerm),
    })
    ratio(`parsing ten times the input: ${shape}`, (10 * times.parseLarge) / times.parseSmall, { atMost: 12 })
    ratio(`printing ten times the input: ${shape}`, (10 * times.printLarge) / times.printSmall, { atMost: 12 })
  }
}
