import type { Setting } from "./article/setting.js"

/** A renaming of symbols. Whole names are matched, once. OpenTheory's `->` and `select` need no rule. */
export interface Interpretation {
  readonly types: ReadonlyMap<string, string>
  readonly constants: ReadonlyMap<string, string>
}

/** `outer`, for an article whose names are first renamed. */
export function interpreted(outer: Setting, interpretation: Interpretation | undefined): Setting {
  if (interpretation === undefined || interpretation.types.size + interpretation.constants.size === 0) return outer
  const type = (name: string): string => interpretation.types.get(name) ?? name
  const constant = (name: string): string => interpretation.constants.get(name) ?? name
  return {
    ...outer,
    operator: (name) => outer.operator(type(name)),
    constant: (name) => outer.constant(constant(name)),
    defineConstant: (name, body) => outer.defineConstant(constant(name), body),
    defineType: (names, premise) =>
      outer.defineType(
        { ...names, name: type(names.name), abs: constant(names.abs), rep: constant(names.rep) },
        premise,
      ),
  }
}
