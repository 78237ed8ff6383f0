import { expect, it } from "@effect/vitest"
import { decodeText } from "@effect-hol/core/text"

const text = "café\nend\n"
const utf16 = (source) => Buffer.from(source, "utf16le")

it.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["Latin-1", Buffer.from(text, "latin1")],
  ["UTF-16LE", utf16(text)],
  ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
  ["UTF-16BE", utf16(text).swap16()],
  ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
  ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
])("reads %s like a clean file", (_, bytes) => expect(decodeText(bytes)).toBe(text))
