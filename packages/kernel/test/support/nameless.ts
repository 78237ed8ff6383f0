// The naive model of terms: text in which a bound variable is its distance from its binder. It uses none of the
// kernel's operations, and nothing in it can be captured.
import type { Term, Type, Var } from "@effect-hol/kernel"

export interface Changes {
  readonly terms?: ReadonlyMap<Var, Term>
  readonly types?: ReadonlyMap<Type, Type>
}

function typeText(type: Type, types?: Changes["types"]): string {
  if (type.kind === "tyvar") return types?.has(type) ? typeText(types.get(type)!) : type.name
  return `${type.name}(${type.args.map((arg) => typeText(arg, types))})`
}

/** The term, after replacing its free variables or its type variables. */
export function nameless(root: Term, { terms, types }: Changes = {}): string {
  const bound: Term[] = []
  const text = (term: Term): string => {
    if (term.kind === "comb") return `(${text(term.rator)} ${text(term.rand)})`
    if (term.kind === "const") return `$${term.constant.serial}:${typeText(term.type, types)}`
    if (term.kind === "abs") {
      bound.push(term.bvar)
      const body = text(term.body)
      bound.pop()
      return `[${typeText(term.bvar.type, types)}. ${body}]`
    }
    if (bound.includes(term)) return `#${bound.length - bound.lastIndexOf(term)}`
    return terms?.has(term) ? nameless(terms.get(term)!) : `<${term.name}:${typeText(term.type, types)}>`
  }
  return text(root)
}

/** The nameless text of each free variable, in order of first occurrence. */
export function namelessFrees(term: Term): string[] {
  return [...new Set(nameless(term).match(/<[^>]*>/g))]
}
