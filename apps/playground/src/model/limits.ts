export const LIMITS = {
  /** Of a script that a file or a link brings. */
  scriptBytes: 1_000_000,
  linkCharacters: 64_000,
  /** Of an article as it is dropped, gzipped or not. */
  articleBytes: 50_000_000,
} as const

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / 100_000) / 10} MB`
}
