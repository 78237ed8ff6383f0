import type { Infix } from "../notation.js"
import { type PreName, type Preterm, preApp } from "../typing/preterm.js"

/** Operands with the infixes between them, not yet grouped. `links[i]` follows `operands[i]`. */
export interface Chain {
  readonly operands: Preterm[]
  readonly links: { readonly operator: PreName; readonly infix: Infix }[]
}

/** Within one precedence, those that group to the left bind more tightly. */
function strength({ precedence, associativity }: Infix): number {
  return 2 * precedence + (associativity === "left" ? 1 : 0)
}

/** Groups the operands from `first` to `last`. */
export function group({ operands, links }: Chain, first = 0, last: number = links.length): Preterm {
  const waiting: number[] = []
  const lefts: Preterm[] = []
  for (let index = first; ; index++) {
    let right = operands[index]!
    const next = index < last ? strength(links[index]!.infix) : -1
    while (waiting.length > 0) {
      const { operator, infix } = links[waiting.at(-1)!]!
      if (strength(infix) < next || (strength(infix) === next && infix.associativity === "right")) break
      waiting.pop()
      right = preApp(preApp(operator, lefts.pop()!), right)
    }
    if (index === last) return right
    waiting.push(index)
    lefts.push(right)
  }
}

export function splitAtCommas(chain: Chain): Preterm[] {
  const parts: Preterm[] = []
  let first = 0
  for (let index = 0; index <= chain.links.length; index++) {
    if (index < chain.links.length && chain.links[index]!.operator.name !== ",") continue
    parts.push(group(chain, first, index))
    first = index + 1
  }
  return parts
}
