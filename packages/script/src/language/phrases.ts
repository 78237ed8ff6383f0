import { Constructor } from "../evaluation/values.js"
import { type Item, namesIn } from "./ast.js"
import { Cursor } from "./cursor.js"
import { after, expression, letHead, named } from "./expressions.js"
import { Lexer } from "./lexer.js"
import type { Place, Source } from "./source.js"

/** The text up to `;;`. */
export interface Phrase {
  readonly place: Place
  readonly text: string
  /** Throws if the phrase is not well formed. */
  readonly parse: () => Item[]
}

function constructorOf(cursor: Cursor, typeName: string, rank: number): Constructor {
  if (cursor.peek().kind !== "constructor") cursor.unexpected("a constructor, such as Leaf")
  const { text } = cursor.next()
  const takesArgument = cursor.accept("of")
  if (takesArgument) cursor.skipType()
  return new Constructor(text, typeName, rank, takesArgument)
}

function typeDeclaration(cursor: Cursor): Constructor[] {
  let length = 0
  while (!cursor.is("=", length) && cursor.peek(length).kind !== "end") length++
  const typeName = cursor.peek(Math.max(length - 1, 0)).text
  cursor.skipType()
  if (!cursor.accept("=")) return []
  let rank = 0
  if (cursor.accept("|") || cursor.peek().kind === "constructor") {
    return cursor.separated("|", () => constructorOf(cursor, typeName, rank++))
  }
  cursor.skipType()
  return []
}

function item(cursor: Cursor, isFirst: boolean): Item {
  const { place } = cursor
  if (cursor.accept("exception")) {
    return { kind: "constructors", constructors: [constructorOf(cursor, "exn", place.phrase + 100)] }
  }
  if (cursor.accept("type")) {
    return { kind: "constructors", constructors: cursor.separated("and", () => typeDeclaration(cursor)).flat() }
  }
  if (!cursor.accept("let"))
    return isFirst ? { kind: "expression", value: expression(cursor) } : cursor.unexpected('";;"')
  const [bound, around] = letHead(cursor)
  if (cursor.is("in")) return { kind: "expression", value: around(after(cursor, "in")) }
  const names = namesIn(bound)
  const items = names.map((name) => named(name, place))
  return { kind: "definition", names, value: around({ kind: "tuple", place, items }) }
}

function items(cursor: Cursor): Item[] {
  const found: Item[] = []
  while (cursor.peek().kind !== "end") found.push(item(cursor, found.length === 0))
  return found
}

/** Each phrase is read when it is asked for. A malformed one does not hide those after it. */
export function* phrasesIn(source: Source): Generator<Phrase> {
  const lexer = new Lexer(source.text)
  for (let isClosed = true; isClosed; ) {
    const tokens = lexer.phrase()
    isClosed = tokens.at(-1)!.text === ";;"
    if (tokens.length === 1) continue
    const cursor = new Cursor(source, tokens)
    const { place } = cursor
    yield { place, text: source.text.slice(place.offset, lexer.offset), parse: () => items(cursor) }
  }
}
