// What clients are told, and what the server and a worker tell each other.
import type { ErrorKind } from "@effect-hol/script"
import * as Data from "effect/Data"

export interface Submission {
  readonly script: string
  readonly seconds: number
}

export interface Fault {
  readonly kind: ErrorKind | "assumption" | "unfinished"
  readonly message: string
  readonly line?: number
  readonly column?: number
}

export interface Proved {
  readonly name: string
  readonly statement: string
}

/** What a worker makes of a script. `output` is what the script printed. */
export type Verdict =
  | { readonly ok: true; readonly theorems: readonly Proved[]; readonly output: string }
  | { readonly ok: false; readonly error: Fault; readonly output: string }

export const STATUS_OF_REFUSAL = {
  "bad-request": 400,
  "not-found": 404,
  "wrong-method": 405,
  "too-slow": 408,
  "too-large": 413,
  crashed: 500,
  busy: 503,
  unavailable: 503,
  killed: 504,
} as const

/** Why a request has no verdict. */
export class Refusal extends Data.TaggedError("Refusal")<{
  readonly kind: keyof typeof STATUS_OF_REFUSAL
  readonly message: string
}> {}

/** A worker has one script at a time, and answers each with one verdict, even after `cancel`. */
export type ToWorker = Submission | "cancel"

/** A worker's first message has no verdict, and says that it is ready. */
export interface FromWorker {
  readonly verdict?: Verdict
  readonly liveMebibytes: number
  /** Whether so much stays live between scripts that the next would not have its fair share. */
  readonly isWorn: boolean
}
