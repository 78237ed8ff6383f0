import { ParseError, type Place, type Position } from "../errors.js"

/** Offsets into the text. */
export interface Span {
  readonly start: number
  readonly end: number
}

const EXCERPT_REACH = 60

export class Source {
  constructor(
    readonly text: string,
    private readonly origin: Position = { line: 1, column: 1 },
  ) {}

  place({ start, end }: Span): Place {
    const lines = this.text.slice(0, start).split(/\r\n|\r|\n/)
    const before = [...lines.at(-1)!]
    const after = [.../^[^\r\n]*/.exec(this.text.slice(start, start + 4 * EXCERPT_REACH))![0]]
    const lead = before.length > EXCERPT_REACH ? [..."...", ...before.slice(-EXCERPT_REACH)] : before
    const rest = after.slice(0, EXCERPT_REACH)
    const shown = [...lead, ...rest, after.length > rest.length ? "..." : ""].join("")
    const carets = "^".repeat(Math.max(1, Math.min(end - start, rest.length)))
    return {
      line: this.origin.line + lines.length - 1,
      column: before.length + (lines.length === 1 ? this.origin.column : 1),
      // Control characters would move the carets, or steer a terminal.
      excerpt: `  ${shown.replace(/[\p{Cc}\p{Cf}]/gu, " ")}\n  ${" ".repeat(lead.length)}${carets}`,
    }
  }

  /** The text of `span`, on one short line. */
  quote({ start, end }: Span): string {
    const text = this.text.slice(start, Math.min(end, start + EXCERPT_REACH)).replace(/[\s\p{Cc}\p{Cf}]+/gu, " ")
    return end - start > EXCERPT_REACH ? `${text}...` : text
  }

  fail(reason: string, span: Span): never {
    throw new ParseError(reason, this.place(span))
  }
}
