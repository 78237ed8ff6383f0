// Rewriting asks of each quantifier whether its variable is used. For a long run of quantifiers, asking the kernel each
// time would read the body once for every one of them.
import { frees, type Term, type Var, vfreeIn } from "@effect-hol/kernel"

/** Below this size, reading the term is cheaper than remembering it. */
const LARGE = 512

/** A run of binders: the variables free in what they enclose, and how near to that each variable is first bound. */
interface Block {
  readonly used: ReadonlySet<Var>
  readonly nearest: Map<Var, number>
}

const places = new WeakMap<Term, { readonly block: Block; readonly height: number }>()

function isBinder(term: Term): term is Term & { readonly rand: { readonly bvar: Var; readonly body: Term } } {
  return term.kind === "comb" && term.rator.kind === "const" && term.rand.kind === "abs"
}

/** `vfreeIn` */
export function occursFree(variable: Var, term: Term): boolean {
  if (term.size < LARGE || !isBinder(term) || !isBinder(term.rand.body)) return vfreeIn(variable, term)
  const unknown: (typeof term)[] = []
  let inner: Term = term
  for (; isBinder(inner) && !places.has(inner); inner = inner.rand.body) unknown.push(inner)
  let place = places.get(inner) ?? {
    block: { used: new Set(frees(inner)), nearest: new Map<Var, number>() },
    height: 0,
  }
  const { block } = place
  for (const binder of unknown.reverse()) {
    const { bvar } = binder.rand
    place = { block, height: place.height + 1 }
    block.nearest.set(bvar, Math.min(place.height, block.nearest.get(bvar) ?? place.height))
    places.set(binder, place)
  }
  // Several runs may share a block, so a binder within this height is not sure to be one of ours.
  const mayBeBound = (block.nearest.get(variable) ?? Number.POSITIVE_INFINITY) <= place.height
  return block.used.has(variable) && (!mayBeBound || vfreeIn(variable, term))
}
