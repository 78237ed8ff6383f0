// The demo service under 1,000 mixed requests, 16 at a time, and then under thousands more to see its memory.

import { figure } from "../report.js"
import { ENDLESS_SECONDS, withService } from "../service-client.js"
import { mixOf, type Trial } from "../service-mix.js"

const REQUESTS = 1000
const FURTHER_ROUNDS = 12
/** Until these last rounds, a worker is still compiling code and filling its bounded caches. */
const SETTLED_ROUNDS = 4
const ENDLESS_EVERY = 10

export async function run(): Promise<void> {
  await withService(async (service) => {
    const faults: (Trial & { readonly answer: unknown })[] = []
    const heaps: number[] = []
    const round = async (trials: readonly Trial[]): Promise<number> => {
      const start = performance.now()
      faults.push(...(await service.faultsIn(trials)))
      const seconds = (performance.now() - start) / 1000
      heaps.push(Math.max(...(await service.status()).workers.map(({ liveMebibytes }) => liveMebibytes)))
      return seconds
    }

    const mixed = await round(mixOf(REQUESTS, 1, ENDLESS_EVERY))
    figure(
      `${REQUESTS} requests, ${REQUESTS / ENDLESS_EVERY} of them endless and stopped at ${ENDLESS_SECONDS} s`,
      mixed,
      "s",
    )
    let seconds = 0
    for (let more = 0; more < FURTHER_ROUNDS; more++) seconds += await round(mixOf(REQUESTS, 2 + more, 0))
    figure(`${FURTHER_ROUNDS * REQUESTS} more, with none endless`, (FURTHER_ROUNDS * REQUESTS) / seconds, "a second")

    const leaks = faults.filter(({ sort }) => sort === "probe").length
    figure("wrong answers", faults.length, "", { atMost: 0 })
    figure("requests that saw another's definitions", leaks, "", { atMost: 0 })
    figure("workers killed or crashed", (await service.status()).replaced, "", { atMost: 0 })
    figure("the largest live heap of a worker, at the end", heaps.at(-1)!, "MiB")
    figure(
      `its growth over the last ${SETTLED_ROUNDS * REQUESTS} requests`,
      heaps.at(-1)! - heaps.at(-1 - SETTLED_ROUNDS)!,
      "MiB",
      { atMost: 1 },
    )
    if (faults[0] !== undefined)
      throw new Error(`${faults[0].script}\nwas answered ${JSON.stringify(faults[0].answer)}`)
  })
}
