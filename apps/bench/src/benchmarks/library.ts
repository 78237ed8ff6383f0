// What it costs to have the library, each way as a whole process, against HOL Light's start.
import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import type { Setup } from "../benchmark.js"
import { loadedHolLight } from "../hol-light.js"
import { ehol, type Program, timeProcesses } from "../measure.js"
import { figure, race, skipped } from "../report.js"

function wholeLibrary(form: "source" | "stored"): Program {
  const program = fileURLToPath(new URL("../programs/whole-library.js", import.meta.url))
  return { command: [process.execPath, program, form], expect: /^\d{4,} theorems$/m }
}

export async function run(setup: Setup): Promise<void> {
  const file = join(setup.scratch, "one-theorem.ml")
  writeFileSync(file, "let SYMMETRY = ADD_SYM;;\n")
  const { prove, script, replay, source } = timeProcesses(setup, {
    prove: { command: ehol("prove", "!m n. m + n = n + m"), expect: /^proved$/m },
    script: { command: ehol("check", file), expect: /ok, 1 theorem / },
    replay: wholeLibrary("stored"),
    source: wholeLibrary("source"),
  })

  figure("ehol prove '!m n. m + n = n + m'", prove.seconds, "s")
  if (prove.mebibytes === undefined) skipped("its peak memory", "GNU time")
  else figure("its peak memory", prove.mebibytes, "MiB", { atMost: 200 })
  figure("ehol check, on a script that names one theorem", script.seconds, "s")
  figure("replaying the whole library", replay.seconds, "s")
  figure("proving the whole library from source", source.seconds, "s")
  if (setup.holLight === undefined) return skipped("HOL Light's start", "--hol-light")
  const start = await (await loadedHolLight(setup.holLight)).startSeconds
  figure("HOL Light's start, once", start, "s")
  const against = { peer: "HOL Light's start", peerSeconds: start }
  race({ ...against, job: "ehol prove, from a cold start", ourSeconds: prove.seconds }, { atLeast: 100 })
  race({ ...against, job: "Replaying the whole library", ourSeconds: replay.seconds }, { atLeast: 20 })
  race({ ...against, job: "Proving the whole library from source", ourSeconds: source.seconds }, { atLeast: 4 })
}
