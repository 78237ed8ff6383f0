import { getHeapStatistics } from "node:v8"

const POLL_MILLISECONDS = 5

export function usedMebibytes(): number {
  return getHeapStatistics().used_heap_size / 2 ** 20
}

/** What a full collection leaves. Node needs `--expose-gc`. */
export function liveMebibytes(): number {
  globalThis.gc!()
  return usedMebibytes()
}

/** For a budget. Garbage does not count, but a collection is slow, so it is made only well past the limit. */
export function heapGuard(mebibytes: number): () => string | undefined {
  let due = 0
  return () => {
    if (Date.now() < due) return undefined
    due = Date.now() + POLL_MILLISECONDS
    const isOver = usedMebibytes() > 1.25 * mebibytes && liveMebibytes() > mebibytes
    return isOver ? `the limit of ${mebibytes} MiB of memory was reached` : undefined
  }
}
