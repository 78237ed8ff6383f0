// Decides where types must be printed, by inferring them as the parser will and comparing with the truth.
import { type Const, type Type, type TypeApp, typeVarsIn } from "@effect-hol/kernel"
import { Constraints } from "../typing/constraints.js"
import { chooseMeaning } from "../typing/overloading.js"
import type { Preterm } from "../typing/preterm.js"
import { type TypeNode, Unifier } from "../typing/unifier.js"
import { pushTo } from "../vocabulary.js"
import type { Piece } from "./piece.js"
import type { Style } from "./types.js"

export interface Draft {
  readonly roots: readonly Preterm[]
  readonly expected: Type | undefined
  /** Where a type can go, the most readable places first. */
  readonly sites: readonly Piece[]
  /** What each overloaded name must be read as. */
  readonly intended: ReadonlyMap<Preterm, Const>
}

/** An unknown's true value, and the first site whose type would fix it. */
interface Truth {
  readonly type: Type
  readonly site: Piece
}

class Annotator {
  readonly #unifier = new Unifier(false)
  readonly #surveyed = new Set<TypeNode>()
  #truths = new Map<TypeNode, Truth>()

  constructor(
    private readonly style: Style,
    private readonly draft: Draft,
  ) {}

  run(): boolean {
    const { roots, expected, sites } = this.draft
    const constraints = new Constraints(this.style.vocabulary, this.#unifier)
    for (const root of roots) constraints.add(root, expected)
    for (const site of sites) if (site.annotated) this.#annotate(site)
    if (!this.#steerOverloading(constraints)) return false
    this.#survey()
    if (!this.#sitesReachEverything()) return false
    this.#fixUnknowns()
    return true
  }

  #annotate(site: Piece): void {
    site.annotated = true
    this.#unifier.unify(site.pre.type!, this.#unifier.exactly(site.type))
  }

  #survey(): void {
    const unifier = this.#unifier
    this.#surveyed.clear()
    this.#truths = new Map()
    for (const site of this.draft.sites) {
      const nodes = [site.pre.type!]
      const types = [site.type]
      for (let type = types.pop(); type !== undefined; type = types.pop()) {
        const node = unifier.find(nodes.pop()!)
        if (node.known !== undefined || this.#surveyed.has(node)) continue
        this.#surveyed.add(node)
        if (node.isUnknown) this.#truths.set(node, { type, site })
        for (const [index, arg] of unifier.argsOf(node).entries()) {
          nodes.push(arg)
          types.push((type as TypeApp).args[index]!)
        }
      }
    }
  }

  /** Adds types until the first meaning that fits each name is the right one. Later types cannot spoil that. */
  #steerOverloading({ overloaded }: Constraints): boolean {
    const unifier = this.#unifier
    for (const occurrence of overloaded) {
      const { node } = occurrence
      for (;;) {
        const { mark } = unifier
        chooseMeaning(unifier, occurrence)
        if (node.constant === this.draft.intended.get(node)) break
        unifier.undo(mark)
        const unknowns = unifier.unknownsIn(node.type!)
        const fixable = (): TypeNode | undefined => unknowns.find((unknown) => this.#truths.has(unknown))
        if (fixable() === undefined) this.#survey()
        const unknown = fixable()
        if (unknown === undefined) return false
        this.#annotate(this.#truths.get(unknown)!.site)
      }
    }
    return true
  }

  /** Notation can hide a type altogether, as that of a bound variable that is never shown. */
  #sitesReachEverything(): boolean {
    const unifier = this.#unifier
    const types: TypeNode[] = []
    const pending = [...this.draft.roots]
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (node.kind === "app") pending.push(node.rator, node.rand)
      else if (node.kind === "abs" || node.kind === "typed") pending.push(node.body)
      types.push(node.type!)
    }
    for (let next = types.pop(); next !== undefined; next = types.pop()) {
      const type = unifier.find(next)
      if (type.known !== undefined || this.#surveyed.has(type)) continue
      if (type.isUnknown) return false
      this.#surveyed.add(type)
      for (const arg of unifier.argsOf(type)) types.push(arg)
    }
    return true
  }

  /** An unknown may be left only if it alone stands for a type variable that is printed nowhere. */
  #fixUnknowns(): void {
    const byType = new Map<Type, TypeNode[]>()
    for (const [unknown, { type }] of this.#truths) pushTo(byType, type, unknown)
    const wrong: TypeNode[] = []
    const condemn = (type: Type): void => {
      for (const unknown of byType.get(type) ?? []) wrong.push(unknown)
      byType.delete(type)
    }
    for (const [type, unknowns] of byType) {
      if (this.style.showTypes || type.kind !== "tyvar" || unknowns.length > 1) condemn(type)
    }
    typeVarsIn(this.#unifier.knownTypes).forEach(condemn)
    for (const unknown of wrong) {
      if (!this.#unifier.find(unknown).isUnknown) continue
      const { site } = this.#truths.get(unknown)!
      this.#annotate(site)
      typeVarsIn([site.type]).forEach(condemn)
    }
  }
}

/** Marks the sites that need their types. False if no choice of sites is enough. */
export function annotate(style: Style, draft: Draft): boolean {
  return new Annotator(style, draft).run()
}
