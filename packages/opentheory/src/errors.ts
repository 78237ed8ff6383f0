import { Exception, ExceptionFamily } from "@effect-hol/core"

/** Every way in which an article or a package is rejected. */
export abstract class OpenTheoryError extends ExceptionFamily("OpenTheoryError") {}

export interface ArticlePosition {
  readonly file: string
  readonly line: number
  /** Undefined where the text is not a command at all. */
  readonly command: string | undefined
}

/** An article is malformed, proves something wrongly, or passes a stated limit. */
export class ArticleError extends Exception("ArticleError", OpenTheoryError) implements ArticlePosition {
  readonly file: string
  readonly line: number
  readonly command: string | undefined

  constructor(
    { file, line, command }: ArticlePosition,
    /** The cause in words, with the terms at fault on the lines that follow. */
    readonly reason: string,
    cause?: unknown,
  ) {
    super(`${file}:${line}: ${command === undefined ? "" : `${command}: `}${reason}`, { cause })
    this.file = file
    this.line = line
    this.command = command
  }
}
