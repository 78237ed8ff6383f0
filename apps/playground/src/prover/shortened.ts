const LONGEST = 20_000

/** Laying out megabytes of text would freeze the page. */
export function shortened(text: string): string {
  return text.length > LONGEST ? `${text.slice(0, LONGEST)} ... (${text.length - LONGEST} more characters)` : text
}
