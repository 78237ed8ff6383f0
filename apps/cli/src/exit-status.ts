import * as Effect from "effect/Effect"

export const ExitStatus = { ok: 0, rejected: 1, wrongCall: 2, unreadable: 2, interrupted: 130 } as const

/** The command ends with the worst status that it met. */
export function raiseExitStatus(status: number): Effect.Effect<void> {
  return Effect.sync(() => {
    process.exitCode = Math.max(Number(process.exitCode ?? 0), status)
  })
}
