// Our names against those of OpenTheory's standard library, by namespace. A pair is here only if the types agree and
// ours satisfies what the library proves. So `EL`, `REPLICATE` and `ITLIST`, which take their arguments in another
// order, are not; nor are sets, which are predicates here and a type of their own there.
import type { Interpretation } from "./interpretation.js"

type Table = Readonly<Record<string, Readonly<Record<string, string>>>>

const TYPES: Table = {
  "Data.List": { list: "list" },
  "Data.Option": { option: "option" },
  "Data.Pair": { "*": "prod" },
  "Data.Sum": { "+": "sum" },
  "Data.Unit": { unit: "1" },
  "Number.Natural": { natural: "num" },
}

const CONSTANTS: Table = {
  "Data.Bool": {
    T: "T",
    F: "F",
    "/\\": "/\\",
    "\\/": "\\/",
    "~": "~",
    "==>": "==>",
    "!": "!",
    "?": "?",
    "?!": "?!",
    cond: "COND",
  },
  "Data.List": {
    "[]": "NIL",
    "::": "CONS",
    "@": "APPEND",
    all: "ALL",
    any: "EX",
    filter: "FILTER",
    head: "HD",
    last: "LAST",
    length: "LENGTH",
    map: "MAP",
    member: "MEM",
    null: "NULL",
    reverse: "REVERSE",
    tail: "TL",
    zip: "ZIP",
    zipWith: "MAP2",
  },
  "Data.Option": { none: "NONE", some: "SOME" },
  "Data.Pair": { ",": ",", fst: "FST", snd: "SND" },
  "Data.Sum": { left: "INL", right: "INR", destLeft: "OUTL", destRight: "OUTR" },
  "Data.Unit": { "()": "one" },
  Function: { id: "I", o: "o", injective: "ONE_ONE", surjective: "ONTO" },
  // Numerals are binary on both sides. Ours are wrapped in `NUMERAL`, which no renaming can add: see import/numerals.ts.
  "Number.Natural": {
    zero: "_0",
    bit0: "BIT0",
    bit1: "BIT1",
    suc: "SUC",
    pre: "PRE",
    "+": "+",
    "-": "-",
    "*": "*",
    "^": "EXP",
    div: "DIV",
    mod: "MOD",
    "<": "<",
    "<=": "<=",
    ">": ">",
    ">=": ">=",
    even: "EVEN",
    odd: "ODD",
    factorial: "FACT",
    max: "MAX",
    min: "MIN",
    minimal: "minimal",
  },
  Relation: { wellFounded: "WF", measure: "MEASURE" },
}

function interpretationFrom(side: "theirs" | "ours"): Interpretation {
  const rules = (table: Table): Map<string, string> =>
    new Map(
      Object.entries(table).flatMap(([namespace, names]) =>
        Object.entries(names).map(([local, ours]): [string, string] =>
          side === "ours" ? [ours, `${namespace}.${local}`] : [`${namespace}.${local}`, ours],
        ),
      ),
    )
  return { types: rules(TYPES), constants: rules(CONSTANTS) }
}

/** For importing: from the names of OpenTheory's standard library to ours. */
export const fromOpenTheory: Interpretation = /* @__PURE__ */ interpretationFrom("theirs")

/** For exporting: the inverse of `fromOpenTheory`. */
export const toOpenTheory: Interpretation = /* @__PURE__ */ interpretationFrom("ours")
