import { type Const, frees, type Term, type Type } from "@effect-hol/kernel"
import type { Span } from "../reading/source.js"
import type { Vocabulary } from "../vocabulary.js"
import type { TypeNode } from "./unifier.js"

/** A variable that an encoding binds. It is told apart by identity, and gets a name that the text does not use. */
export interface Hidden {
  readonly stem: "f" | "GEN%PVAR%"
}

export type Name = string | Hidden

/** A `plain` name may be a constant. An `apart` name shares its type with no other occurrence. */
export type NameMode = "plain" | "variable" | "apart"

/** Inference fills in `type`, and what a name stands for. */
interface Node extends Span {
  type: TypeNode | undefined
}

export interface PreName extends Node {
  readonly kind: "name"
  readonly name: Name
  readonly mode: NameMode
  constant: Const | undefined
}

export interface PreAbs extends Node {
  readonly kind: "abs"
  readonly bvar: PreName
  readonly annotations: readonly Type[]
  readonly body: Preterm
}

/** A term before its types are known. Each node is used once. */
export type Preterm =
  | PreName
  | PreAbs
  | (Node & { readonly kind: "constant"; readonly constant: Const })
  | (Node & { readonly kind: "term"; readonly term: Term })
  | (Node & { readonly kind: "app"; readonly rator: Preterm; readonly rand: Preterm })
  | (Node & { readonly kind: "typed"; readonly body: Preterm; readonly annotation: Type })

export function preName(name: Name, mode: NameMode, { start, end }: Span): PreName {
  return { kind: "name", start, end, type: undefined, name, mode, constant: undefined }
}

/** At any instance of its type. */
export function preConstant(constant: Const, { start, end }: Span): Preterm {
  return { kind: "constant", start, end, type: undefined, constant }
}

export function preTerm(term: Term, { start, end }: Span): Preterm {
  return { kind: "term", start, end, type: undefined, term }
}

export function preApp(rator: Preterm, rand: Preterm): Preterm {
  const start = Math.min(rator.start, rand.start)
  return { kind: "app", start, end: Math.max(rator.end, rand.end), type: undefined, rator, rand }
}

export function preAbs(bvar: PreName, annotations: readonly Type[], body: Preterm): Preterm {
  const start = Math.min(bvar.start, body.start)
  return { kind: "abs", start, end: Math.max(bvar.end, body.end), type: undefined, bvar, annotations, body }
}

export function preTyped(body: Preterm, annotation: Type, { start, end }: Span): Preterm {
  return { kind: "typed", start, end, type: undefined, body, annotation }
}

/** Widens a node's span to take in its brackets or keywords. */
export function spanning(node: Preterm, { start, end }: Span): Preterm {
  return Object.assign(node, { start, end })
}

/** Notation nests, and each level asks about all that is inside it. */
const knownFreeNames = new WeakMap<object, ReadonlySet<string>>()

/** The names of the free variables, ordered by their last occurrences as in HOL Light. */
export function freeNames(root: Preterm, vocabulary: Vocabulary): ReadonlySet<string> {
  const found = new Set<string>()
  const bound = new Map<Name, number>()
  const meet = (name: Name): void => {
    if (typeof name !== "string" || bound.get(name)) return
    found.delete(name)
    found.add(name)
  }
  const pending: (Preterm | { readonly kind: "leave"; readonly name: Name })[] = [root]
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const known = knownFreeNames.get(node)
    if (known !== undefined) for (const name of known) meet(name)
    else if (node.kind === "app") pending.push(node.rand, node.rator)
    else if (node.kind === "typed") pending.push(node.body)
    else if (node.kind === "leave") bound.set(node.name, bound.get(node.name)! - 1)
    else if (node.kind === "term") for (const { name } of frees(node.term)) meet(name)
    else if (node.kind === "abs") {
      const { name } = node.bvar
      bound.set(name, (bound.get(name) ?? 0) + 1)
      pending.push({ kind: "leave", name }, node.body)
    } else if (node.kind === "name" && node.mode !== "apart") {
      if (node.mode === "variable" || vocabulary.readings(node.name as string) === undefined) meet(node.name)
    }
  }
  knownFreeNames.set(root, found)
  return found
}
