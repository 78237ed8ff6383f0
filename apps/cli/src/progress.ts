import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { inertLine, isTerminal, write } from "./terminal.js"

const BAR_WIDTH = 24
const REDRAW_MILLISECONDS = 80
const CLEAR_LINE = "\r\x1b[2K"

/** Cutting it at the terminal's width is not enough, since some characters take two columns. */
function withoutWrapping(line: string): string {
  return `\x1b[?7l${line}\x1b[?7h`
}

function describe(done: number, total: number | undefined): string {
  if (!total) return `${(done / 1e6).toFixed(1)} MB`
  const share = Math.min(done / total, 1)
  const filled = Math.round(share * BAR_WIDTH)
  return `[${"#".repeat(filled)}${"-".repeat(BAR_WIDTH - filled)}] ${String(Math.floor(share * 100)).padStart(3)}%`
}

/** A bar on standard error, if that is a terminal, until the scope closes. Tell it the bytes read so far. */
export function progressBar(label: string): Effect.Effect<(done: number, total?: number) => void, never, Scope.Scope> {
  return Effect.suspend(() => {
    if (!isTerminal("stderr")) return Effect.succeed(() => {})
    let nextDraw = Date.now() + REDRAW_MILLISECONDS
    const advance = (done: number, total?: number): void => {
      if (Date.now() < nextDraw) return
      nextDraw = Date.now() + REDRAW_MILLISECONDS
      const line = `${describe(done, total)} ${inertLine(label)}`
      write("stderr", CLEAR_LINE + withoutWrapping(line.slice(0, (process.stderr.columns || 80) - 1)))
    }
    return Effect.as(
      Effect.addFinalizer(() => Effect.sync(() => write("stderr", CLEAR_LINE))),
      advance,
    )
  })
}
