import type { Sequent } from "@effect-hol/basics"
import type { Theorem } from "@effect-hol/kernel"

/** A theorem whose stored proof may not have been replayed yet. It is no theorem until `force` gives one. */
export class LazyTheorem {
  #theorem: Theorem | undefined

  constructor(
    /** What the theorem is said to state. Nothing has checked this before `force`. */
    readonly claim: () => Sequent,
    private readonly replay: () => Theorem,
  ) {}

  static of(theorem: Theorem): LazyTheorem {
    return new LazyTheorem(
      () => theorem,
      () => theorem,
    )
  }

  /** Replays the proof through the kernel, the first time. Throws a `HOLError` if it does not prove the claim. */
  force(): Theorem {
    this.#theorem ??= this.replay()
    return this.#theorem
  }
}
