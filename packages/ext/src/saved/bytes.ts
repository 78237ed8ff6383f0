import { CorruptFile } from "../errors.js"

/** A file that is read in pieces. `read` may throw `LimitExceeded`, and is then asked again at the next use. */
export interface ByteSource {
  readonly length: number
  read(start: number, end: number): Uint8Array
}

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
let digitValues: Int8Array | undefined

/** Groups of four digits, where they lie. Effect's decoder would copy and search each piece first. */
function decodeGroups(text: string, first: number, end: number, paddingAt: number): Uint8Array {
  digitValues ??= Int8Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(String.fromCharCode(code)))
  const values = digitValues
  const bytes = new Uint8Array((end - first) * 3)
  for (let at = first * 4, used = 0; used < bytes.length; used += 3) {
    let bits = 0
    for (const stop = at + 4; at < stop; at++)
      bits = (bits << 6) | (at < paddingAt ? (values[text.charCodeAt(at)] ?? -1) : 0)
    if (bits < 0) throw new CorruptFile("the saved context is not valid base64")
    bytes[used] = bits >> 16
    bytes[used + 1] = bits >> 8
    bytes[used + 2] = bits
  }
  return bytes
}

/** A string is base64, and only the pieces that are read get decoded. */
export function byteSource(file: Uint8Array | string | ByteSource): ByteSource {
  if (file instanceof Uint8Array) return { length: file.length, read: (start, end) => file.subarray(start, end) }
  if (typeof file === "object" && typeof file?.read === "function") return file
  if (typeof file !== "string") throw new CorruptFile("a saved context is a Uint8Array, or a string of base64")
  const padding = file.endsWith("==") ? 2 : file.endsWith("=") ? 1 : 0
  return {
    length: Math.floor(file.length / 4) * 3 - padding,
    read(start: number, end: number): Uint8Array {
      const group = Math.floor(start / 3)
      return decodeGroups(file, group, Math.ceil(end / 3), file.length - padding).subarray(
        start - group * 3,
        end - group * 3,
      )
    },
  }
}

let crcTable: Int32Array | undefined

function crcOfByte(byte: number): number {
  let crc = byte
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0)
  return crc
}

/** The CRC-32 of zip and PNG. */
export function crc32(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => crcOfByte(byte))
  const table = crcTable
  let crc = -1
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]!) & 0xff]!
  return ~crc >>> 0
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
}

export class ByteWriter {
  #bytes = new Uint8Array(1024)
  length = 0

  byte(value: number): void {
    if (this.length === this.#bytes.length) {
      const larger = new Uint8Array(this.length * 2)
      larger.set(this.#bytes)
      this.#bytes = larger
    }
    this.#bytes[this.length++] = value
  }

  bytes(values: Iterable<number>): void {
    for (const value of values) this.byte(value)
  }

  uint32(value: number): void {
    for (let shift = 0; shift < 32; shift += 8) this.byte(value >>> shift)
  }

  varint(value: number): void {
    let rest = value
    for (; rest > 0x7f; rest >>>= 7) this.byte(rest | 0x80)
    this.byte(rest)
  }

  written(start = 0): Uint8Array {
    return this.#bytes.subarray(start, this.length)
  }
}
