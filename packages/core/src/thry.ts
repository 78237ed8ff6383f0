/** The theory of a context that has loaded no library. */
export interface BaseThry {
  readonly _tag: "BaseThry"
}

export const BaseThry: BaseThry = Object.freeze({ _tag: "BaseThry" })

/** The theory `Parent`, then the library `Name`. */
export interface ExtThry<Name extends string, Parent extends Thry> {
  readonly _tag: "ExtThry"
  readonly library: Name
  readonly parent: Parent
}

export function ExtThry<const Name extends string, Parent extends Thry>(
  library: Name,
  parent: Parent,
): ExtThry<Name, Parent> {
  return Object.freeze({ _tag: "ExtThry", library, parent })
}

/** Any chain of checkpoints. */
export type Thry = BaseThry | ExtThry<string, Thry>

declare const LoadedId: unique symbol

/** The requirement that library `Name` be loaded: `Loaded<"Equal">` is the specification's `EqualCtxt thry =>`. */
export interface Loaded<Name extends string> {
  readonly [LoadedId]: Name
}

/** The requirement that every context meets. */
export type BaseCtxt = Loaded<"Base">

/** The requirements that a chain meets. */
export type LibrariesOf<T extends Thry> = Thry extends T
  ? BaseCtxt
  : T extends ExtThry<infer Name, infer Parent>
    ? Loaded<Name> | LibrariesOf<Parent>
    : BaseCtxt

/** The libraries of a chain, in the order in which they were loaded. */
export function libraryNames(thry: Thry): string[] {
  const names: string[] = []
  for (let link = thry; link._tag === "ExtThry"; link = link.parent) names.push(link.library)
  return names.reverse()
}

export function holdsLibrary(thry: Thry, name: string): boolean {
  for (let link = thry; link._tag === "ExtThry"; link = link.parent) if (link.library === name) return true
  return name === "Base"
}
