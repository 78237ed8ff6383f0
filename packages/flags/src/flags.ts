import type { HOLContext } from "@effect-hol/core"
import { flagSlot, readSlot, type Slot, slotIn, withOwnFlag, writeSlot } from "@effect-hol/core/internal"
import * as Config from "effect/Config"
import type { ConfigError } from "effect/ConfigError"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Layer from "effect/Layer"

let slotOf: (flag: BenignFlag) => Slot<boolean>

const builtIn: BenignFlag[] = []

/** `FlagDebug` and the flags named `effect-hol/…`, which the loader of a saved context knows without being told. */
export function builtInFlags(): BenignFlag[] {
  return [...builtIn]
}

/** A flag is its object: two made with one name never see each other's values. */
export class BenignFlag {
  readonly #slot: Slot<boolean>

  static {
    slotOf = (flag): Slot<boolean> => flag.#slot
  }

  constructor(
    readonly name: string,
    /** The flag's value in a context that has not set it. */
    readonly initFlagValue: boolean,
  ) {
    this.#slot = flagSlot(name, initFlagValue, this)
    Object.freeze(this)
    if (name.startsWith("effect-hol/") || (name === "FlagDebug" && builtIn.length === 0)) builtIn.push(this)
  }

  /** Sets the flag in the context that the Layer is built on. For a temporary change, use `withFlag`. */
  layer(value: boolean): Layer.Layer<never, never, HOLContext> {
    return Layer.effectDiscard(putBenignFlag(this, value))
  }

  /** `layer`, from Effect's `Config`. By default it reads the flag's name, and leaves the flag alone if that is unset. */
  layerConfig(config?: Config.Config<boolean>): Layer.Layer<never, ConfigError, HOLContext> {
    const wanted = config ?? Config.withDefault(Config.boolean(this.name), undefined)
    return Layer.effectDiscard(
      Effect.flatMap(wanted, (value) => (value === undefined ? Effect.void : putBenignFlag(this, value))),
    )
  }
}

export function newFlag(name: string, initial: boolean): BenignFlag {
  return new BenignFlag(name, initial)
}

export function initFlagValue(flag: BenignFlag): boolean {
  return flag.initFlagValue
}

/** On in `ctxtBase`. */
export const FlagDebug: BenignFlag = newFlag("FlagDebug", true)

function putBenignFlag(flag: BenignFlag, value: boolean): Effect.Effect<void, never, HOLContext> {
  // Writing a slot fails only for kinds that take Theory.
  return writeSlot(slotOf(flag), value) as Effect.Effect<void, never, HOLContext>
}

export function setBenignFlag(flag: BenignFlag): Effect.Effect<void, never, HOLContext> {
  return putBenignFlag(flag, true)
}

export function unsetBenignFlag(flag: BenignFlag): Effect.Effect<void, never, HOLContext> {
  return putBenignFlag(flag, false)
}

/** Never fails: a flag that was not set has its initial value. */
export function getBenignFlag(flag: BenignFlag): Effect.Effect<boolean, never, HOLContext> {
  return readSlot(slotOf(flag))
}

/** `getBenignFlag`, on a context value. */
export function getBenignFlagCtxt(flag: BenignFlag, context: HOLContext): boolean {
  return slotIn(slotOf(flag), context)
}

/**
 * Runs `job` with the flag at `value`. Only the job and the fibers that it forks see this, and whatever they do to
 * this flag ends with the job, however it ends.
 */
export const withFlag: {
  (flag: BenignFlag, value: boolean): <A, E, R>(job: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R | HOLContext>
  <A, E, R>(job: Effect.Effect<A, E, R>, flag: BenignFlag, value: boolean): Effect.Effect<A, E, R | HOLContext>
} = dual(3, (job: Effect.Effect<unknown>, flag: BenignFlag, value: boolean) => withOwnFlag(slotOf(flag), value, job))
