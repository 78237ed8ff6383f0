import { spawnSync } from "node:child_process"
import { existsSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import type { Setup } from "./benchmark.js"

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right)
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2
}

export interface Program {
  readonly command: readonly [file: string, ...args: string[]]
  /** What its output must match. A fast wrong answer is no result. */
  readonly expect: RegExp
  readonly input?: string
  /** The exit status that it must have, if that is not 0. */
  readonly status?: number
}

export interface Cost {
  readonly seconds: number
  /** Peak resident memory. Undefined where GNU time is not installed. */
  readonly mebibytes: number | undefined
}

/** The command line of our own command. */
export function ehol(...args: string[]): Program["command"] {
  return [process.execPath, fileURLToPath(new URL("../../cli/bin/ehol.js", import.meta.url)), ...args]
}

const GNU_TIME = "/usr/bin/time"

function runOnce({ command, expect, input, status = 0 }: Program, scratch: string): Cost {
  const usage = process.platform === "linux" && existsSync(GNU_TIME) ? join(scratch, "peak-memory") : undefined
  const [file, ...args] = usage === undefined ? command : [GNU_TIME, "--quiet", "-f", "%M", "-o", usage, ...command]
  const start = performance.now()
  const result = spawnSync(file!, args, { encoding: "utf8", maxBuffer: 1 << 30, input: input ?? "" })
  const seconds = (performance.now() - start) / 1000
  const output = result.error?.message ?? result.stdout + result.stderr
  if (result.status !== status || !expect.test(output)) {
    throw new Error(
      `${command.join(" ")} should ${status === 0 ? "succeed" : `exit with ${status}`} and print ${expect}, but gave:\n${output.slice(-1000)}`,
    )
  }
  return { seconds, mebibytes: usage === undefined ? undefined : Number(readFileSync(usage, "utf8")) / 1024 }
}

/**
 * Whole-process costs: the median time and the highest peak of memory. The programs take turns, so that a change in
 * the machine's load falls on all alike. One that is undefined, as an absent peer is, has no cost.
 */
export function timeProcesses<Programs extends Readonly<Record<string, Program | undefined>>>(
  { runs, scratch }: Pick<Setup, "runs" | "scratch">,
  programs: Programs,
): { [Name in keyof Programs]: undefined extends Programs[Name] ? Cost | undefined : Cost } {
  const given = Object.entries(programs).flatMap(([name, program]) => (program ? [{ name, program }] : []))
  const rounds = Array.from({ length: runs }, () => given.map(({ program }) => runOnce(program, scratch)))
  const summary = (costs: readonly Cost[]): Cost => ({
    seconds: median(costs.map(({ seconds }) => seconds)),
    mebibytes: costs[0]!.mebibytes && Math.max(...costs.map(({ mebibytes }) => mebibytes!)),
  })
  return Object.fromEntries(given.map(({ name }, at) => [name, summary(rounds.map((round) => round[at]!))])) as never
}

/** The median seconds of each job in this process. The jobs take turns, after one round to warm up. */
export async function timeJobs<Name extends string>(
  { runs }: Pick<Setup, "runs">,
  jobs: Readonly<Record<Name, () => unknown>>,
): Promise<Record<Name, number>> {
  const times = new Map((Object.keys(jobs) as Name[]).map((name) => [name, [] as number[]]))
  for (let round = 0; round <= runs; round++) {
    for (const [name, seconds] of times) {
      const start = performance.now()
      await jobs[name]()
      if (round > 0) seconds.push((performance.now() - start) / 1000)
    }
  }
  return Object.fromEntries([...times].map(([name, seconds]) => [name, median(seconds)])) as Record<Name, number>
}
