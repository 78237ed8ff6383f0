import { concatBytes, decodeUtf8OrLatin1 } from "@effect-hol/core/text"
import { parseName } from "../names.js"
import { COMMANDS, type Command } from "./commands.js"
import { fault } from "./fault.js"
import { LIMITS } from "./limits.js"
import type { Machine } from "./machine.js"
import { Name } from "./objects.js"

const [TAB, LF, CR, SPACE, QUOTE, HASH, MINUS, ZERO, NINE, BACKSLASH] = [9, 10, 13, 32, 34, 35, 45, 48, 57, 92] as const

/** How much of `Machine.work` is done before the scanner pauses. */
const WORK_PER_SLICE = 4_000_000

/** No command or number is longer than this. */
const LOOKAHEAD = 48

// A trie of the commands: `NEXT[state * 256 + byte]`, where state 0 is both the start and "no way on".
const NEXT = new Uint8Array(256 * 256)
const COMMAND_AT = new Int8Array(256).fill(-1)
let states = 1
COMMANDS.forEach((command, index) => {
  let state = 0
  for (const letter of command) {
    const edge = state * 256 + letter.charCodeAt(0)
    NEXT[edge] ||= states++
    state = NEXT[edge]!
  }
  COMMAND_AT[state] = index
})

function isLetter(byte: number | undefined): boolean {
  return byte !== undefined && (byte | 32) >= 97 && (byte | 32) <= 122
}

/** The end of the longest command at `start`, or `start` if there is none. */
function endOfCommand(bytes: Uint8Array, start: number): number {
  let end = start
  for (let at = start, state = 0; at < bytes.length; at++) {
    state = NEXT[state * 256 + bytes[at]!]!
    if (state === 0) break
    if (COMMAND_AT[state]! >= 0) end = at + 1
  }
  return end
}

/** Feeds an article's bytes to the machine, in whatever pieces they come. It works on bytes because decoding is slow. */
export class Scanner {
  line = 1
  #command = -1
  #bytes: Uint8Array = new Uint8Array(0)
  #position = 0
  #final = false
  #inComment = false
  /** Whether only spaces have come since the last line end. */
  #lineIsBlank = true

  constructor(private readonly machine: Machine) {}

  /** The command that is running. */
  get command(): Command | undefined {
    return COMMANDS[this.#command]
  }

  /** The next bytes, or undefined at the end. Call `advance` until it is done before giving more. */
  give(bytes: Uint8Array | undefined): void {
    const rest = this.#bytes.subarray(this.#position)
    this.#final = bytes === undefined
    // A copy, so that the loop always meets the same kind of array, and the caller may reuse its own.
    this.#bytes = concatBytes(bytes === undefined ? [rest] : [rest, bytes])
    this.#position = 0
  }

  /** Runs commands for a while. Returns whether it has used all that it can of the bytes given. */
  advance(): boolean {
    const { machine } = this
    const { stack } = machine
    const bytes = this.#bytes
    const length = bytes.length
    // Only a name or a comment can run from before `safe` to the end of the bytes.
    const safe = this.#final ? length : length - LOOKAHEAD
    let at = this.#inComment ? this.#skipComment(this.#position) : this.#position
    machine.work = 0
    while (at < safe && machine.work < WORK_PER_SLICE) {
      let byte = bytes[at]!
      if (byte === LF) {
        this.line++
        this.#lineIsBlank = true
        at++
        continue
      }
      let state = NEXT[byte]!
      if (state !== 0) {
        const start = at
        for (at++; at < length; at++) {
          const next = NEXT[state * 256 + bytes[at]!]!
          if (next === 0) break
          state = next
        }
        let command = COMMAND_AT[state]!
        if (command < 0 || (at < length && bytes[at]! > SPACE)) {
          at = this.#endOfJoinedCommand(start)
          command = COMMANDS.indexOf(String.fromCharCode(...bytes.subarray(start, at)) as Command)
        }
        this.#command = command
        machine.handlers[command]!(machine, stack)
        this.#command = -1
      } else if (byte > ZERO && byte <= NINE) {
        const start = at
        let value = 0
        do {
          value = value * 10 + (byte - ZERO)
          byte = ++at < length ? bytes[at]! : LF
        } while (byte >= ZERO && byte <= NINE && at - start < 9)
        if (byte >= ZERO && byte <= NINE) at = this.#scanLongNumber(start)
        else stack.push(value)
      } else {
        const next = this.#scanRare(at, byte)
        if (next === at) break
        at = next
        continue
      }
      this.#lineIsBlank = false
    }
    this.#position = at
    if (stack.length > LIMITS.stackDepth) fault(`the stack is deeper than the limit of ${LIMITS.stackDepth} objects`)
    return machine.work < WORK_PER_SLICE
  }

  /** Everything but commands and small numbers. Returns `at` itself if it needs more bytes. */
  #scanRare(at: number, byte: number): number {
    if (byte === CR && this.#bytes[at + 1] !== LF) {
      this.line++
      this.#lineIsBlank = true
    }
    if (byte === SPACE || (byte >= TAB && byte <= CR)) return at + 1
    if (byte === HASH)
      return this.#lineIsBlank ? this.#skipComment(at) : fault("a comment must be on a line of its own")
    this.#lineIsBlank = false
    if (byte === QUOTE) return this.#scanName(at)
    if (byte === MINUS) return this.#scanLongNumber(at)
    if (byte !== ZERO) this.#unknown(at)
    this.machine.stack.push(0)
    return at + 1
  }

  #skipComment(start: number): number {
    const bytes = this.#bytes
    let at = start
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++
    this.#inComment = at === bytes.length
    return at
  }

  /** For a command with no space after it. */
  #endOfJoinedCommand(start: number): number {
    const end = endOfCommand(this.#bytes, start)
    if (end === start || (isLetter(this.#bytes[end]) && endOfCommand(this.#bytes, end) === end)) this.#unknown(start)
    return end
  }

  #unknown(start: number): never {
    const [word] = decodeUtf8OrLatin1(this.#bytes.subarray(start, start + LOOKAHEAD)).split(/[ \t-\r]/)
    return fault(`unknown command ${JSON.stringify(word)}`)
  }

  #scanLongNumber(start: number): number {
    const text = String.fromCharCode(...this.#bytes.subarray(start, start + LOOKAHEAD))
    const digits = /^-?[1-9][0-9]*/.exec(text)?.[0] ?? fault("a minus sign must be followed by a digit from 1 to 9")
    const value = BigInt(digits)
    if (BigInt.asIntN(LIMITS.numberBits, value) !== value)
      fault(`a number is past the limit of ${LIMITS.numberBits} bits`)
    this.machine.stack.push(Number.isSafeInteger(Number(value)) ? Number(value) : value)
    return start + digits.length
  }

  #scanName(start: number): number {
    const bytes = this.#bytes
    let ascii = true
    let at = start + 1
    for (; at < bytes.length && bytes[at] !== QUOTE; at++) {
      if (bytes[at] === BACKSLASH) at++
      if (bytes[at] === LF) fault("a name has no closing quote")
      if (bytes[at] === TAB) fault("a tab in a name must be written \\t")
      if (bytes[at]! > 127) ascii = false
    }
    if (at - start - 1 > LIMITS.nameBytes) fault(`a name is longer than the limit of ${LIMITS.nameBytes} bytes`)
    if (at >= bytes.length) return this.#final ? fault("a name has no closing quote") : start
    let text = ""
    if (ascii && at - start < 12)
      for (let index = start + 1; index < at; index++) text += String.fromCharCode(bytes[index]!)
    else text = decodeUtf8OrLatin1(bytes.subarray(start + 1, at))
    const pieces =
      parseName(text) ?? fault('a name has an escape other than \\\\, \\", \\., \\n and \\t', text.slice(0, 80))
    this.machine.stack.push(new Name(pieces))
    return at + 1
  }
}
