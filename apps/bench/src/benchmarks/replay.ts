// HOL Light's own proofs, unchanged, in one whole `ehol check` process, against a loaded HOL Light.
import { spawnSync } from "node:child_process"
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { type Setup, sharedRows } from "../benchmark.js"
import { loadedHolLight } from "../hol-light.js"
import { ehol, type Program, timeProcesses } from "../measure.js"
import { findPhrases, scriptOf } from "../phrases.js"
import { figure, race, skipped } from "../report.js"

interface Report {
  readonly theorems: number
  readonly failures: readonly { readonly line: number; readonly message: string; readonly tactic?: string }[]
}

function reportOf([file, ...args]: Program["command"]): Report {
  const { stdout, stderr, status } = spawnSync(file, args, { encoding: "utf8", maxBuffer: 1 << 30 })
  if ((status !== 0 && status !== 1) || stdout === "") throw new Error(`ehol gave no report:\n${stderr.slice(-1000)}`)
  return JSON.parse(stdout)
}

export async function run(setup: Setup): Promise<void> {
  // A proof cites only what comes before it. Run last to first, each sees the library, and not what another has bound.
  const phrases = findPhrases(setup.holLightDir, sharedRows(setup, "hol-light/replay.tsv")).reverse()
  const { text, owners } = scriptOf(phrases)
  const file = join(setup.scratch, "replay.ml")
  writeFileSync(file, text, "latin1")
  const command = ehol("check", "--keep-going", "--strict", "--json", file)

  const { theorems, failures } = reportOf(command)
  for (const { line, message, tactic } of failures) {
    const phrase = owners[line - 1]
    if (phrase === undefined) throw new Error(message)
    const cause = message.split("\n", 1)[0]!.slice(0, 200)
    console.log(`  failed: ${phrase.file} ${phrase.name}: ${cause}${tactic === undefined ? "" : ` (${tactic})`}`)
  }
  figure(`of ${phrases.length} phrases, proved`, theorems, "")
  figure("pass rate", (100 * theorems) / phrases.length, "%", { atLeast: 98 })
  const { ours } = timeProcesses(setup, {
    ours: { command, expect: new RegExp(`"theorems":${theorems},`), status: failures.length > 0 ? 1 : 0 },
  })
  figure("ehol check, whole process", ours.seconds, "s")
  if (ours.mebibytes !== undefined) figure("peak memory", ours.mebibytes, "MiB")

  if (setup.holLight === undefined) return skipped("HOL Light", "--hol-light")
  // From the file, since a line editor in front of HOL Light would mix an echo of the phrases into its answers.
  const { seconds, output } = await (await loadedHolLight(setup.holLight)).time(`#use ${JSON.stringify(file)};;`)
  const bound = new Set(Array.from(output.matchAll(/\bval\s+(?:\(\s*)?([\w']+)[\s)]*:\s+thm\b/g), (match) => match[1]))
  const unproved = phrases.filter(({ name }) => !bound.has(name)).map(({ name }) => name)
  if (unproved.length > 0) throw new Error(`HOL Light did not prove ${unproved.join(", ")}`)
  figure("a loaded HOL Light, CPU time of one run", seconds, "s")
  const job = `${phrases.length.toLocaleString("en")} of HOL Light's own proofs`
  race({ job, peer: "loaded HOL Light", ourSeconds: ours.seconds, peerSeconds: seconds }, { atLeast: 3 })
}
