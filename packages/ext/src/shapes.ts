/** For `plainData`: whether a restored value is a `Map` from strings to entries that fit. */
export function isMapByName<Entry>(value: unknown, fits: (entry: Entry | undefined) => boolean): boolean {
  return value instanceof Map && [...value].every(([name, entry]) => typeof name === "string" && fits(entry))
}
