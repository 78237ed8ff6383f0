import { BaseThry, type Thry } from "../thry.js"
import { makeSlot, type Slot, SlotMap } from "./slot-map.js"

export interface State {
  readonly slots: SlotMap
  readonly termCounter: number
  readonly typeCounter: number
}

export const emptyState: State = { slots: SlotMap.empty, termCounter: 0, typeCounter: 0 }

/** Checkpoints live in a slot, so that they fork and roll back with everything else. */
export const checkpoints: Slot<Thry> = makeSlot<Thry>("checkpoints", "the theory's checkpoints", BaseThry)

let readState: (context: ContextValue) => State
let hasState: (value: object) => boolean

/** The class behind `HOLContext` values. */
export class ContextValue {
  readonly #state: State
  readonly termCounter: number
  readonly typeCounter: number
  readonly thry: Thry

  static {
    readState = (context): State => context.#state
    hasState = (value): boolean => #state in value
  }

  constructor(state: State) {
    this.#state = state
    this.termCounter = state.termCounter
    this.typeCounter = state.typeCounter
    this.thry = state.slots.get(checkpoints)
    Object.freeze(this)
  }

  get extensionNames(): string[] {
    return this.#state.slots.entries().flatMap(({ slot }) => (slot.kind === "extension" ? [slot.name] : []))
  }

  toString(): string {
    return `[${this.extensionNames.join(", ")}]`
  }

  toJSON(): string[] {
    return this.extensionNames
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString()
  }
}

export function isContextValue(value: unknown): value is ContextValue {
  return typeof value === "object" && value !== null && hasState(value)
}

export function stateOf(context: object): State {
  return readState(context as ContextValue)
}
