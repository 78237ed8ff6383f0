import { appendFileSync, constants, openSync, readFileSync, readSync } from "node:fs"
import { homedir } from "node:os"
import { join } from "node:path"
import { createInterface } from "node:readline"
import * as Effect from "effect/Effect"
import * as Queue from "effect/Queue"
import type * as Scope from "effect/Scope"
import { write } from "../terminal.js"
import { inputLines } from "./lines.js"

export type Input = { readonly line: string } | "cancel" | "end"

export interface Keyboard {
  readonly read: (prompt: string) => Effect.Effect<Input>
  /** Whether Ctrl-C was pressed since the last `read`. It works even while the event loop waits. */
  readonly isInterrupted: () => boolean
}

const HISTORY_LINES = 1000
const POLL_MILLISECONDS = 50

function orNothing<A>(job: () => A): A | undefined {
  try {
    return job()
  } catch {
    return undefined
  }
}

export function pipedKeyboard(): Keyboard {
  const lines = inputLines()
  const next = Effect.map(
    Effect.tryPromise(() => lines.next()),
    ({ done, value }): Input => (done ? "end" : { line: value }),
  )
  return { read: () => Effect.orElseSucceed(next, () => "end" as const), isInterrupted: () => false }
}

/** Line editing, completion and history. A history file that cannot be read or written is done without. */
export function terminalKeyboard(
  complete: (line: string) => [string[], string],
): Effect.Effect<Keyboard, never, Scope.Scope> {
  return Effect.gen(function* () {
    const historyFile = process.env.EHOL_HISTORY ?? join(homedir(), ".ehol_history")
    const remembered = orNothing(() => readFileSync(historyFile, "utf8").split("\n")) ?? []
    const inputs = yield* Queue.unbounded<Input>()
    const editor = createInterface({
      input: process.stdin,
      output: process.stdout,
      prompt: "",
      completer: complete,
      history: remembered.filter(Boolean).slice(-HISTORY_LINES).reverse(),
      historySize: HISTORY_LINES,
    })
    yield* Effect.addFinalizer(() => Effect.sync(() => editor.close()))
    let [isReading, isInterrupted, isClosed, nextPoll] = [false, false, false, 0]
    editor.on("line", (line) => {
      if (line.trim() !== "") orNothing(() => appendFileSync(historyFile, `${line}\n`, { mode: 0o600 }))
      editor.setPrompt("")
      inputs.unsafeOffer({ line })
    })
    editor.on("close", () => {
      isClosed = true
      inputs.unsafeOffer("end")
    })
    editor.on("SIGINT", () => {
      isInterrupted = true
      if (!isReading) return
      editor.write(null, { ctrl: true, name: "e" })
      editor.write(null, { ctrl: true, name: "u" })
      write("stdout", "^C\n")
      inputs.unsafeOffer("cancel")
    })
    // While a conversion runs, no event is delivered, so the keys are fetched by hand.
    const keys = orNothing(() => openSync("/dev/tty", constants.O_RDONLY | constants.O_NONBLOCK))
    const poll = (): void => {
      if (keys === undefined || Date.now() < nextPoll) return
      nextPoll = Date.now() + POLL_MILLISECONDS
      const bytes = Buffer.alloc(4096)
      const length = orNothing(() => readSync(keys, bytes))
      if (length) process.stdin.emit("data", bytes.subarray(0, length))
    }
    const read = (prompt: string): Effect.Effect<Input> =>
      Effect.gen(function* () {
        // Lines typed ahead of Ctrl-C were meant to follow a phrase that succeeded.
        if (isInterrupted && !isClosed) yield* Queue.takeAll(inputs)
        if (!isClosed && (yield* Queue.isEmpty(inputs))) {
          editor.setPrompt(prompt)
          editor.prompt(true)
        }
        isReading = true
        const input = yield* Queue.take(inputs)
        isReading = isInterrupted = false
        return input
      })
    return {
      read,
      isInterrupted: () => {
        poll()
        return isInterrupted
      },
    }
  })
}
