/** What an article or a package may not exceed, besides the kernel's `STEP_LIMIT` for one inference. */
export const LIMITS = {
  nameBytes: 65_536,
  /** Signed, as in the opentheory tool. */
  numberBits: 63,
  stackDepth: 4_000_000,
  /** Further warnings are counted, not kept. */
  warnings: 100,
  /** Of a package with all that it includes, counting a block each time it is included. */
  packageBlocks: 10_000,
  /** Of a .thy or .int file. */
  textBytes: 4_000_000,
} as const
