// How the cost of `ehol check` grows with its input.
import { checkBase, writeBase } from "../articles.js"
import type { Setup } from "../benchmark.js"
import { timeProcesses } from "../measure.js"
import { figure, ratio } from "../report.js"

export function run(setup: Setup): void {
  const { once, tenfold, crlf } = timeProcesses(setup, {
    once: checkBase(writeBase(setup)),
    tenfold: checkBase(writeBase(setup, 10)),
    crlf: checkBase(writeBase(setup, 1, "\r\n")),
  })
  ratio("time for ten times base.art", tenfold.seconds / once.seconds, { atMost: 12 })
  if (tenfold.mebibytes !== undefined) figure("peak memory for ten times base.art", tenfold.mebibytes, "MiB")
  ratio("time for base.art with CRLF line ends", crlf.seconds / once.seconds)
}
