/** What an article may not exceed, besides the kernel's `STEP_LIMIT` for one inference. */
export const LIMITS = {
  nameBytes: 65_536,
  /** Signed, as in the opentheory tool. */
  numberBits: 63,
  stackDepth: 4_000_000,
  /** Further warnings are counted, not kept. */
  warnings: 100,
} as const
