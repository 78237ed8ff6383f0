// Fingerprint indexing: a trie on what stands at a few fixed positions of a term. It gives a superset of the answers.
import type { Bank, Node } from "../first-order/terms.js"

const POSITIONS: readonly (readonly number[])[] = [[], [0], [1], [0, 0], [0, 1], [1, 0], [1, 1], [2]]
const [VARIABLE, BELOW_VARIABLE, ABSENT] = [-1, -2, -3]

function featureAt(root: Node, depth: number): number {
  let term = root
  for (const step of POSITIONS[depth]!) {
    if (term.index >= 0) return BELOW_VARIABLE
    if (step >= term.args.length) return ABSENT
    term = term.args[step]!
  }
  return term.index >= 0 ? VARIABLE : term.symbol!.id
}

class Branch<Entry> {
  readonly children = new Map<number, Branch<Entry>>()
  entries: Entry[] = []
}

/** Entries whose clause has been retired are dropped as they are met. */
export class TermIndex<Entry extends { readonly clause: { readonly retired: boolean } }> {
  private readonly root = new Branch<Entry>()

  constructor(private readonly bank: Bank) {}

  add(term: Node, entry: Entry): void {
    let branch = this.root
    for (let depth = 0; depth < POSITIONS.length; depth++) {
      const feature = featureAt(term, depth)
      if (!branch.children.has(feature)) branch.children.set(feature, new Branch())
      branch = branch.children.get(feature)!
    }
    branch.entries.push(entry)
  }

  generalizations(term: Node): Entry[] {
    return this.collect(this.root, term, 0, false, [])
  }

  unifiable(term: Node): Entry[] {
    return this.collect(this.root, term, 0, true, [])
  }

  private collect(
    branch: Branch<Entry> | undefined,
    term: Node,
    depth: number,
    unifies: boolean,
    found: Entry[],
  ): Entry[] {
    if (branch === undefined) return found
    this.bank.work += 2
    if (depth === POSITIONS.length) {
      const before = found.length
      for (const entry of branch.entries) if (!entry.clause.retired) found.push(entry)
      if (found.length - before < branch.entries.length) branch.entries = found.slice(before)
      return found
    }
    const { children } = branch
    const feature = featureAt(term, depth)
    if (unifies && (feature === VARIABLE || feature === BELOW_VARIABLE)) {
      for (const [key, child] of children) {
        if (key !== ABSENT || feature === BELOW_VARIABLE) this.collect(child, term, depth + 1, true, found)
      }
      return found
    }
    this.collect(children.get(feature), term, depth + 1, unifies, found)
    if (feature >= 0) this.collect(children.get(VARIABLE), term, depth + 1, unifies, found)
    if (feature !== BELOW_VARIABLE && depth > 0)
      this.collect(children.get(BELOW_VARIABLE), term, depth + 1, unifies, found)
    return found
  }
}
