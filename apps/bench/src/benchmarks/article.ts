// Whole-process `ehol check base.art` against the other checkers.
import { checkBase, opentheoryTool, writeBase } from "../articles.js"
import type { Setup } from "../benchmark.js"
import { type Program, timeProcesses } from "../measure.js"
import { figure, race, ratio, skipped } from "../report.js"

export function run(setup: Setup): void {
  const base = writeBase(setup)
  const holPkg = (...flags: string[]): Program | undefined =>
    setup.holPkg === undefined
      ? undefined
      : { command: [setup.holPkg, base, "+RTS", "-A256m", ...flags], expect: /1340 theorems/ }
  const toolCommand = opentheoryTool(setup, "info", base)
  const { ours, hol, holOneCore, tool } = timeProcesses(setup, {
    ours: checkBase(base),
    hol: holPkg(),
    holOneCore: holPkg("-N1"),
    tool: toolCommand && { command: toolCommand, expect: /1,?340 theorems/ },
  })

  figure("ehol check base.art", ours.seconds, "s")
  if (ours.mebibytes === undefined) skipped("peak memory", "GNU time")
  else figure("peak memory", ours.mebibytes, "MiB", { atMost: 200 })
  if (hol === undefined || holOneCore === undefined) skipped("gilith/hol", "--hol-pkg")
  else {
    const peerSeconds = Math.min(hol.seconds, holOneCore.seconds)
    race({ job: "Checking base.art", peer: "gilith/hol", ourSeconds: ours.seconds, peerSeconds }, { atLeast: 4 })
  }
  if (tool === undefined) skipped("the opentheory tool", "--opentheory")
  else ratio("faster than the opentheory tool", tool.seconds / ours.seconds)
}
