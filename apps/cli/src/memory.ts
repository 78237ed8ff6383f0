import { getHeapStatistics, setFlagsFromString } from "node:v8"
import { runInNewContext } from "node:vm"

/** Of live data. With garbage, the collector's own needs and the code, the process then stays under 1 GiB. */
const LIMIT_MEBIBYTES = 400
const COLLECT_AT_MEBIBYTES = 500
const POLL_MILLISECONDS = 5

let nextPoll = 0
let collect: (() => void) | undefined

function usedMebibytes(): number {
  const { used_heap_size, external_memory } = getHeapStatistics()
  return (used_heap_size + external_memory) / 2 ** 20
}

/** For the `guard` of a script: says when its values have grown too large. */
export function memoryGuard(): string | undefined {
  if (Date.now() < nextPoll) return undefined
  nextPoll = Date.now() + POLL_MILLISECONDS
  if (usedMebibytes() < COLLECT_AT_MEBIBYTES) return undefined
  if (collect === undefined) {
    setFlagsFromString("--expose-gc")
    collect = runInNewContext("gc") as () => void
  }
  collect()
  return usedMebibytes() > LIMIT_MEBIBYTES ? `the limit of ${LIMIT_MEBIBYTES} MiB of memory was reached` : undefined
}
