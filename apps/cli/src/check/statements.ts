// OpenTheory's terms in HOL notation.
import type { Sequent } from "@effect-hol/basics"
import { isTerm, isTheorem, isType, type KernelError } from "@effect-hol/kernel"
import { type DisplayOptions, type Printable, showTogether } from "@effect-hol/syntax"

const STANDARD_NAMESPACE = /^(?:Data\.(?:Bool|List|Option|Pair|Sum|Unit)|Function|Number\.Natural|Relation|Set)\.(?=.)/

/** The standard symbols that have notation under another name. */
const RESPELLED: Readonly<Record<"constant" | "type", ReadonlyMap<string, string>>> = {
  constant: new Map([
    ["select", "@"],
    ["cond", "COND"],
    ["::", "CONS"],
    ["[]", "NIL"],
    ["{}", "EMPTY"],
    ["Data.List.@", "append"],
    ["^", "EXP"],
    ["mod", "MOD"],
  ]),
  type: new Map([
    ["Data.Pair.*", "prod"],
    ["Data.Sum.+", "sum"],
  ]),
}

const options: DisplayOptions = {
  width: 100,
  rename: (name, kind) => {
    const short = name.replace(STANDARD_NAMESPACE, "")
    return RESPELLED[kind].get(name) ?? RESPELLED[kind].get(short) ?? short
  },
}

export function showStatement(statement: Sequent): string {
  return showTogether([statement], options)[0]!
}

function isPrintable(value: unknown): value is Printable {
  return isTerm(value) || isType(value) || isTheorem(value)
}

/** The reason, and then a line for each value at fault. */
export function showRefusal({ reason, culprits }: KernelError): string {
  const texts = showTogether(culprits.filter(isPrintable), options)
  const lines = culprits.map((culprit) => (isPrintable(culprit) ? texts.shift() : String(culprit)))
  return [reason, ...lines, ...texts].join("\n").replaceAll("\n", "\n  ")
}
