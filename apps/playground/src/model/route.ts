// From a cursor inside `prove (`...`, TACTIC)` or `e (TACTIC)` to the tactics that have run by then.
import type { Route } from "../protocol.js"
import { type Token, tokensOf } from "./tokens.js"

/** What follows one of these belongs to it, so no tactic can be cut off there. */
const OPEN_ENDED: readonly string[] = ["fun", "function", "let", "match", "try", "if"]

function is(token: Token | undefined, ...texts: readonly string[]): boolean {
  return (
    token !== undefined && ["sign", "keyword", "tactical", "name"].includes(token.kind) && texts.includes(token.text)
  )
}

/** The indexes of the tokens from `start` on that no bracket holds, ending with the bracket that closes them all. */
function outerLevel(tokens: readonly Token[], start: number): number[] {
  const found: number[] = []
  for (let at = start, depth = 0; at < tokens.length && depth >= 0; at++) {
    if (is(tokens[at], ")", "]", "end")) depth--
    if (depth <= 0) found.push(at)
    if (is(tokens[at], "(", "[", "begin")) depth++
  }
  return found
}

/** For the tactic that starts at the token `start`. A part counts as run once the cursor is at its end. */
function movesTo(phrase: string, tokens: readonly Token[], start: number, cursor: number): Route["moves"] {
  let cut = start
  let canCut = true
  for (const at of outerLevel(tokens, start)) {
    if (tokens[at - 1]!.to > cursor) break
    canCut &&= !is(tokens[at], ...OPEN_ENDED)
    const isEnd = is(tokens[at], ";") || (is(tokens[at], ")", "]") && at === outerLevel(tokens, start).at(-1))
    if (isEnd || (canCut && is(tokens[at], "THEN", "THENL"))) cut = at
    if (isEnd) break
  }
  if (cut === start) return []
  const done = phrase.slice(tokens[start]!.from, tokens[cut - 1]!.to)
  if (!is(tokens[cut], "THENL") || !is(tokens[cut + 1], "[") || cursor < tokens[cut + 1]!.to) return [done]
  const openers = [cut + 1, ...outerLevel(tokens, cut + 2).filter((at) => is(tokens[at], ";"))]
  const branch = openers.findLastIndex((at) => tokens[at]!.to <= cursor)
  return [done, branch, ...movesTo(phrase, tokens, openers[branch]! + 1, cursor)]
}

/** Undefined unless the cursor is inside the brackets of a proof. */
export function routeTo(phrase: string, cursor: number): Route | undefined {
  const tokens = tokensOf(phrase).filter(({ kind }) => kind !== "space" && kind !== "comment")
  const head = is(tokens[0], "e") ? 0 : tokens.findIndex((token) => is(token, "prove"))
  if (head < 0 || !is(tokens[head + 1], "(")) return undefined
  const inside = outerLevel(tokens, head + 2)
  if (cursor < tokens[head + 1]!.to || cursor > (tokens[inside.at(-1) ?? -1]?.from ?? 0)) return undefined
  if (is(tokens[head], "e")) return { goal: undefined, moves: movesTo(phrase, tokens, head + 2, cursor) }
  const comma = inside.find((at) => is(tokens[at], ","))
  if (comma === undefined) return undefined
  const goal = `(${phrase.slice(tokens[head + 2]!.from, tokens[comma]!.from)})`
  return { goal, moves: movesTo(phrase, tokens, comma + 1, cursor) }
}
