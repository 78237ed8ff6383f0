/** What schemas of `@effect/schema` and `effect/Schema` have in common. One that needs services does not fit. */
interface EitherSchema<A> {
  readonly Type: A
  readonly Context: never
  readonly ast: object
}

export interface PlainData {
  readonly fits: (value: unknown) => boolean
}

export type ExtSchema<A> = EitherSchema<A> | PlainData

/**
 * In place of a schema, for a value that is saved as it is: primitives, arrays, plain objects, `Map`, `Set`, `HashMap`,
 * `HashSet`, kernel values and `LazyTheorem`s. `fits` checks its shape. It spares a program the import of a schema library.
 */
export function plainData(fits: (value: unknown) => boolean): PlainData {
  return { fits }
}
