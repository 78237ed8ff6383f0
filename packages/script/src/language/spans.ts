import { Lexer } from "./lexer.js"

/** Where a phrase lies in a text, without the comments before it. */
export interface PhraseSpan {
  readonly from: number
  readonly to: number
  /** Whether it ends in `;;`. One that does not reaches the end of the text. */
  readonly isClosed: boolean
}

/** The phrases that `runScript` would find from the offset `start` on, for an editor. It never fails. */
export function* phraseSpans(text: string, start = 0): Generator<PhraseSpan> {
  const lexer = new Lexer(text)
  lexer.offset = start
  for (let isClosed = true; isClosed; ) {
    const tokens = lexer.phrase()
    isClosed = tokens.at(-1)!.text === ";;"
    if (tokens.length > 1) yield { from: tokens[0]!.offset, to: lexer.offset, isClosed }
  }
}
