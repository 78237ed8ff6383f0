// Not trusted: a hash only narrows a search that an exact comparison then finishes.
import { demandTerm, type Term, type Var } from "./terms.js"

const MOST_NODES = 96

/** A hash of the term's first nodes. Alpha-equivalent terms that are alive together have the same one. */
export function fingerprint(root: Term): number {
  demandTerm("fingerprint", root)
  let hash = root.size
  const mix = (part: number): void => {
    hash = (Math.imul(hash, 0x01000193) ^ part) & 0x3fffffff
  }
  const bound: Var[] = []
  const pending: (Term | undefined)[] = [root]
  for (let nodes = 0; nodes < MOST_NODES && pending.length > 0; nodes++) {
    const term = pending.pop()
    if (term === undefined) bound.pop()
    else if (term.kind === "comb") pending.push(term.rand, term.rator)
    else if (term.kind === "abs") {
      bound.push(term.bvar)
      pending.push(undefined, term.body)
    } else if (term.kind === "const") mix(term.constant.serial + term.type.serial)
    else if (bound.includes(term)) mix(bound.lastIndexOf(term))
    else for (let index = 0; index < term.name.length; index++) mix(term.name.charCodeAt(index))
  }
  return hash
}
