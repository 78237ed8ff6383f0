/** Data that is restored only when it is first read. */
export abstract class Sealed<out A = unknown> {
  /** For restored data this throws `CorruptFile`, and nothing has checked that the result is an `A`. */
  abstract read(): A
}

export class SealedValue<A> extends Sealed<A> {
  constructor(
    private readonly value: A,
    /** What errors call it. */
    readonly subject: string | undefined,
  ) {
    super()
  }

  read(): A {
    return this.value
  }
}

export function seal<A>(value: A, subject?: string): Sealed<A> {
  return new SealedValue(value, subject)
}
