// One HOL Light for a whole run, since it takes minutes to start.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process"
import { basename } from "node:path"

export class HolLight {
  readonly #child: ChildProcessWithoutNullStreams
  readonly #ended: Promise<string>
  #output = ""
  #onOutput: ((piece: string) => void) | undefined
  /** From the launch to the answer to a first phrase. Rejects as `run` does. */
  readonly startSeconds: Promise<number>

  constructor(private readonly program: string) {
    const start = performance.now()
    this.#child = spawn(program)
    this.#ended = new Promise((resolve) => {
      this.#child.on("error", ({ message }) => resolve(message))
      this.#child.on("close", () => resolve(this.#output.slice(-1000)))
    })
    // A write fails only if the program has ended, which `run` reports.
    this.#child.stdin.on("error", () => undefined)
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream.setEncoding("latin1").on("data", (piece: string) => this.#onOutput?.(piece))
    }
    this.startSeconds = this.run("TRUTH;;").then((output) => {
      if (!output.includes("|- T")) throw new Error(`${program} did not load HOL Light:\n${output.slice(-1000)}`)
      return (performance.now() - start) / 1000
    })
  }

  /** What it prints for the phrases. One call at a time. Rejects if the program ends first. */
  run(phrases: string): Promise<string> {
    const mark = "<end of answer>"
    this.#output = ""
    return new Promise((resolve, reject) => {
      let recent = ""
      this.#onOutput = (piece): void => {
        this.#output += piece
        recent = recent.slice(-mark.length) + piece
        if (recent.includes(mark)) resolve(this.#output.slice(0, this.#output.indexOf(mark)))
      }
      this.#ended.then((last) => reject(new Error(`${basename(this.program)} ended without an answer:\n${last}`)))
      // In two halves, so that an echo of the phrase is not taken for its output.
      this.#child.stdin.write(`${phrases}\nlet () = print_endline ("<end of " ^ "answer>");;\n`, "latin1")
    })
  }

  /** The CPU seconds that the phrases take, and what they print. */
  async time(phrases: string): Promise<{ readonly seconds: number; readonly output: string }> {
    const clock = 'let () = Printf.printf "\\nclock: %f\\n%!" (Sys.time ());;'
    const output = await this.run(`${clock}\n${phrases}\n${clock}`)
    const [from, to] = Array.from(output.matchAll(/^clock: ([\d.]+)$/gm), (match) => Number(match[1]))
    if (to === undefined) throw new Error(`${this.program} did not tell the time:\n${output.slice(-1000)}`)
    return { seconds: to - from!, output }
  }

  /** The toplevel ends with its input. */
  async stop(): Promise<void> {
    this.#child.stdin.end()
    await this.#ended
  }
}

let running: HolLight | undefined

/** Starts the program the first time, and waits until it has loaded. */
export async function loadedHolLight(program: string): Promise<HolLight> {
  running ??= new HolLight(program)
  await running.startSeconds
  return running
}

export async function stopHolLight(): Promise<void> {
  await running?.stop()
  running = undefined
}
