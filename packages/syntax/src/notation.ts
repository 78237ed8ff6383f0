import { type ExtClass, newExtension } from "@effect-hol/ext"
import { boolType, type Const, equalityOn, type Type } from "@effect-hol/kernel"

export type Associativity = "left" | "right"

export interface Infix {
  readonly precedence: number
  readonly associativity: Associativity
}

/** `symbol` may be written for `constant`, at the instances of the type that it has here. */
export interface Meaning {
  readonly symbol: string
  readonly constant: Const
}

/** How the names of a context are read and printed. */
export interface Notation {
  readonly infixes: ReadonlyMap<string, Infix>
  readonly prefixes: ReadonlySet<string>
  readonly binders: ReadonlySet<string>
  /** Constants whose names are read as variables. */
  readonly hidden: ReadonlySet<string>
  /** For each overloadable symbol, the type of which all its meanings are instances. */
  readonly skeletons: ReadonlyMap<string, Type>
  /** The preferred come first. */
  readonly meanings: readonly Meaning[]
  readonly typeAbbrevs: ReadonlyMap<string, Type>
}

const STANDARD_INFIXES: readonly (readonly [number, Associativity, string])[] = [
  [2, "right", "<=>"],
  [4, "right", "==>"],
  [6, "right", "\\/"],
  [8, "right", "/\\"],
  [10, "right", "== === treal_eq"],
  [11, "right", "IN"],
  [12, "right", "< << <<< <<= <= <=_c <_c = =_c > >= >=_c >_c"],
  [12, "right", "HAS_SIZE PSUBSET SUBSET divides has_inf has_sup treal_le"],
  [14, "right", ","],
  [15, "right", ".."],
  [16, "right", "+ ++ UNION treal_add"],
  [18, "left", "- DIFF"],
  [20, "right", "* ** INTER INTERSECTION_OF UNION_OF treal_mul"],
  [21, "right", "INSERT"],
  [21, "left", "DELETE"],
  [22, "right", "CROSS PCROSS"],
  [22, "left", "/ DIV MOD div rem"],
  [24, "left", "EXP pow zpow"],
  [25, "left", "$"],
  [26, "right", "o"],
]

export const TheNotation: ExtClass<Notation> = newExtension<Notation>("effect-hol/notation", {
  infixes: new Map(
    STANDARD_INFIXES.flatMap(([precedence, associativity, names]) =>
      names.split(" ").map((name) => [name, { precedence, associativity }] as const),
    ),
  ),
  prefixes: new Set(["~", "--", "mod"]),
  binders: new Set(["!", "?", "?!", "@", "minimal", "lambda"]),
  hidden: new Set(),
  skeletons: new Map(),
  meanings: [{ symbol: "<=>", constant: equalityOn(boolType) }],
  typeAbbrevs: new Map(),
})
