// The propositional and first-order problems of problems.tsv, kernel replay included, against a loaded HOL Light.
// Each side parses the formulas beforehand. We run `auto`, and HOL Light its best rule for each problem.
import { evalHOLCtxt } from "@effect-hol/core"
import type { Term } from "@effect-hol/kernel"
import { Classical } from "@effect-hol/logic"
import { auto } from "@effect-hol/provers"
import { parseTermIn } from "@effect-hol/syntax"
import * as Effect from "effect/Effect"
import { type Setup, sharedRows } from "../benchmark.js"
import { loadedHolLight } from "../hol-light.js"
import { median, timeJobs } from "../measure.js"
import { figure, race, skipped } from "../report.js"

interface Problem {
  readonly name: string
  readonly isTheorem: boolean
  /** HOL Light's fastest rule for it, if any proves it. */
  readonly rule: string | undefined
  readonly text: string
}

function readProblems(setup: Setup): Problem[] {
  return (sharedRows(setup, "problems.tsv") as [string, string, string, string, string][])
    .filter(([, kind]) => kind !== "arithmetic")
    .map(([name, , expected, rule, text]) => ({
      name,
      isTheorem: expected === "theorem",
      rule: rule === "-" ? undefined : rule,
      text,
    }))
}

/** The median CPU seconds that HOL Light takes once it has started. Ours are elapsed, so load counts against us. */
async function timeHolLight(program: string, problems: readonly Problem[], runs: number): Promise<number> {
  const jobs = problems.map(({ rule, text }) => `(${rule === "TAUT" ? rule : `${rule} []`}), \`${text}\``)
  const input = `let () = let jobs = [${jobs.join(";\n")}] in
    for run = 1 to ${runs} do
      let start = Sys.time () in
      List.iter (fun (rule, formula) -> ignore (rule formula)) jobs;
      Printf.printf "\\nseconds: %f\\n%!" (Sys.time () -. start)
    done;;\n`
  const output = await (await loadedHolLight(program)).run(input)
  const times = Array.from(output.matchAll(/^seconds: ([\d.]+)$/gm), (match) => Number(match[1]))
  if (times.length !== runs) throw new Error(`${program} did not prove the problems:\n${output.slice(-1000)}`)
  return median(times)
}

export async function run(setup: Setup): Promise<void> {
  const context = await Effect.runPromise(Classical.context)
  const problems = readProblems(setup)
  const settle = async (chosen: readonly Problem[]): Promise<void> => {
    for (const { name, isTheorem } of chosen) {
      const { status } = await Effect.runPromise(evalHOLCtxt(auto(formulas.get(name)!), context))
      if (status !== (isTheorem ? "proved" : "refuted")) throw new Error(`${name} came out as ${status}`)
    }
  }
  const formulas = new Map<string, Term>()
  // Clause forms are cached by term, so each round gets terms that no round has seen.
  const rounds = Array.from({ length: 2 * setup.runs + 3 }, () =>
    problems.map(({ text }) => parseTermIn(context, text)),
  )
  const round = (chosen: readonly Problem[]) => (): Promise<void> => {
    for (const [at, formula] of rounds.pop()!.entries()) formulas.set(problems[at]!.name, formula)
    return settle(chosen)
  }
  const common = problems.filter(({ rule }) => rule !== undefined)
  const start = performance.now()
  await round(common)()
  const cold = (performance.now() - start) / 1000
  const seconds = await timeJobs(setup, {
    common: round(common),
    rest: round(problems.filter(({ rule }) => rule === undefined)),
  })

  figure("theorems proved", problems.filter(({ isTheorem }) => isTheorem).length, "", { atLeast: 67 })
  figure(`the ${common.length} that HOL Light proves, first round`, cold, "s")
  figure("the same, later rounds", seconds.common, "s")
  figure(`the other ${problems.length - common.length}, non-theorems included`, seconds.rest, "s")
  if (setup.holLight === undefined) return skipped("HOL Light", "--hol-light")
  const against = { peer: "loaded HOL Light", peerSeconds: await timeHolLight(setup.holLight, common, setup.runs) }
  race({ ...against, job: `${common.length} logic problems, first round`, ourSeconds: cold })
  race({ ...against, job: `${common.length} logic problems, later rounds`, ourSeconds: seconds.common }, { atLeast: 3 })
}
