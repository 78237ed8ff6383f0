import type { Sequent } from "@effect-hol/basics"
import { sameSequent } from "@effect-hol/basics/internal"
import { isTheorem, type Theorem } from "@effect-hol/kernel"
import { CorruptFile } from "./errors.js"

/** A theorem whose stored proof may not have been replayed yet. It is no theorem until `force` gives one. */
export class LazyTheorem {
  #theorem: Theorem | undefined

  constructor(
    /** What the theorem is said to state. Nothing has checked this before `force`. Throws if its file is corrupt. */
    readonly claim: () => Sequent,
    private readonly replay: () => Theorem,
  ) {}

  static of(theorem: Theorem): LazyTheorem {
    return new LazyTheorem(
      () => theorem,
      () => theorem,
    )
  }

  /** Replays the proof through the kernel, the first time. Throws `CorruptFile` if it does not prove the claim. */
  force(): Theorem {
    if (this.#theorem !== undefined) return this.#theorem
    const theorem = this.replay()
    const claim = this.claim()
    if (!isTheorem(theorem) || !sameSequent(theorem, claim)) {
      throw new CorruptFile(() => `a stored proof does not prove its claim: ${claim.concl}`)
    }
    this.#theorem = theorem
    return theorem
  }
}

const behindGetters = new WeakMap<object, LazyTheorem>()

/** Makes `holder[key]` a theorem that is replayed when it is first read. */
export function defineTheoremGetter(holder: object, key: string | number, theorem: LazyTheorem): void {
  const get = (): Theorem => theorem.force()
  behindGetters.set(get, theorem)
  Object.defineProperty(holder, key, { get, enumerable: true, configurable: true })
}

/** The theorem at `holder[key]`, if there is one. It replays nothing, where reading a restored property would. */
export function theoremAt(holder: object, key: string | number): LazyTheorem | undefined {
  const getter = Object.getOwnPropertyDescriptor(holder, key)?.get
  const stored = getter && behindGetters.get(getter)
  if (stored !== undefined) return stored
  const value: unknown = Reflect.get(holder, key)
  return isTheorem(value) ? LazyTheorem.of(value) : undefined
}
