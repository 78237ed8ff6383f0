import type { Pattern } from "./ast.js"
import type { Cursor } from "./cursor.js"

export function startsPattern(cursor: Cursor): boolean {
  const { kind } = cursor.peek()
  if (kind === "name" || kind === "constructor" || kind === "int" || kind === "string") return true
  return ["_", "(", "[", "true", "false"].some((text) => cursor.is(text))
}

export function simplePattern(cursor: Cursor): Pattern {
  const { place } = cursor
  const operator = cursor.operatorName()
  if (operator !== undefined) return { kind: "variable", place, name: operator }
  if (cursor.is("-") && cursor.peek(1).kind === "int") {
    cursor.next()
    return { kind: "constant", place, value: 0 - cursor.integer() }
  }
  if (cursor.is("exception")) cursor.unsupported("an exception pattern")
  if (!startsPattern(cursor)) cursor.unexpected("a pattern")
  if (cursor.peek().kind === "int") return { kind: "constant", place, value: cursor.integer() }
  const { kind, text } = cursor.next()
  if (kind === "name") return { kind: "variable", place, name: text }
  if (kind === "constructor") return { kind: "variant", place, name: text, argument: undefined }
  if (kind === "string") return { kind: "constant", place, value: text }
  if (text === "_") return { kind: "any", place }
  if (text === "[") return { kind: "list", place, items: cursor.bracketed(() => pattern(cursor)) }
  if (text !== "(") return { kind: "constant", place, value: text === "true" }
  if (cursor.accept(")")) return { kind: "constant", place, value: undefined }
  const inner = pattern(cursor)
  if (cursor.accept(":")) cursor.skipType()
  cursor.expect(")")
  return inner
}

function consPattern(cursor: Cursor): Pattern {
  const { place } = cursor
  const left: Pattern =
    cursor.peek().kind === "constructor"
      ? {
          kind: "variant",
          place,
          name: cursor.next().text,
          argument: startsPattern(cursor) ? simplePattern(cursor) : undefined,
        }
      : simplePattern(cursor)
  return cursor.accept("::") ? { kind: "cons", place, left, right: consPattern(cursor) } : left
}

function tupleFrom(cursor: Cursor, first: Pattern): Pattern {
  if (!cursor.accept(",")) return first
  return { kind: "tuple", place: first.place, items: [first, ...cursor.separated(",", () => consPattern(cursor))] }
}

export function pattern(cursor: Cursor): Pattern {
  const { place } = cursor
  let left = tupleFrom(cursor, consPattern(cursor))
  for (;;) {
    if (cursor.accept("|")) left = { kind: "or", place, left, right: tupleFrom(cursor, consPattern(cursor)) }
    else if (cursor.accept("as")) left = tupleFrom(cursor, { kind: "both", place, left, right: simplePattern(cursor) })
    else return left
  }
}
