// Trusted. Substitution for variables and for type variables.
import { reject } from "./errors.js"
import { frees, variablesOf, vfreeIn } from "./occurrences.js"
import { type Replacement, rebuild } from "./rebuilding.js"
import {
  type Const,
  demandTerm,
  demandVar,
  mkConst,
  mkVar,
  POLYMORPHIC,
  type Term,
  VARIABLES,
  type Var,
} from "./terms.js"
import { applyToType, checkTypeSubstitution, type TypeSubstitution } from "./type-operations.js"
import type { Type } from "./types.js"

/** Pairs of a variable and what replaces it; a `Map` will do. Of two pairs for one variable the last counts. */
export type Substitution = Iterable<readonly [variable: Var, replacement: Term]>

/** Up to this many pairs, or questions about their free variables, a plain search beats building a table. */
const FEW = 8

interface Pair {
  readonly variable: Var
  readonly term: Term
  readonly earlier: Pair | undefined
}

/** Reads the caller's pairs once, so that changing them later has no effect. */
export class VariableReplacement implements Replacement {
  mask = 0
  readonly only: Var | undefined
  private introduced = 0
  /** The last pair, which is searched first. */
  private last: Pair | undefined = undefined
  private table: Map<Term, Term> | undefined = undefined
  private free: Set<Var> | undefined = undefined
  private searches = 0

  constructor(rule: string, pairs: Substitution) {
    let count = 0
    for (const pair of pairs) {
      const variable = pair[0]
      const term = pair[1]
      demandVar(rule, variable)
      demandTerm(rule, term)
      if (variable.type !== term.type) {
        reject(rule, "a variable and its replacement differ in type", variable, variable.type, term.type)
      }
      this.last = { variable, term, earlier: this.last }
      count++
      if (variable === term) continue
      this.mask |= variable.mask & VARIABLES
      this.introduced |= term.mask & VARIABLES
    }
    this.only = count === 1 ? this.last!.variable : undefined
    if (count > FEW) this.table = this.pairs()
  }

  pairs(): Map<Var, Term> {
    const pairs = new Map<Var, Term>()
    for (let pair = this.last; pair; pair = pair.earlier)
      if (!pairs.has(pair.variable)) pairs.set(pair.variable, pair.term)
    return pairs
  }

  apply(term: Term): Term {
    return rebuild(this, term)
  }

  imageOf(atom: Var | Const): Term {
    if (this.table !== undefined) return this.table.get(atom) ?? atom
    for (let pair = this.last; pair; pair = pair.earlier) if (pair.variable === atom) return pair.term
    return atom
  }

  retype(bvar: Var): Var {
    return bvar
  }

  mayCapture(bvar: Var): boolean {
    if ((bvar.mask & this.introduced) === 0) return false
    if (this.searches++ >= FEW) return this.freeInTerms().has(bvar)
    for (let pair = this.last; pair; pair = pair.earlier) if (vfreeIn(bvar, pair.term)) return true
    return false
  }

  variablesInImage(root: Term): Set<Var> {
    return new Set([...variablesOf(root), ...this.freeInTerms()])
  }

  private freeInTerms(): Set<Var> {
    this.free ??= new Set([...this.pairs().values()].flatMap(frees))
    return this.free
  }
}

export class TypeReplacement implements Replacement {
  readonly mask: number = POLYMORPHIC
  readonly only = undefined
  private readonly images = new Map<Term, Var | Const>()
  private readonly sources = new Map<Var, Var>()
  /** The variables that two different ones turn into. Only these can capture. */
  private merged: Set<Var> | undefined = undefined

  /** `types` starts as a checked substitution, and collects results. */
  constructor(private readonly types: Map<Type, Type>) {}

  apply(term: Term): Term {
    if ((term.mask & POLYMORPHIC) === 0) return term
    for (const variable of variablesOf(term)) {
      const image = this.retype(variable)
      const source = this.sources.get(image)
      if (source === undefined) this.sources.set(image, variable)
      else if (source !== variable) this.merged = (this.merged ?? new Set<Var>()).add(image)
    }
    return rebuild(this, term)
  }

  imageOf(atom: Var | Const): Var | Const {
    if (!atom.type.polymorphic) return atom
    let image = this.images.get(atom)
    if (image === undefined) {
      const type = applyToType(this.types, atom.type)
      image = type === atom.type ? atom : atom.kind === "var" ? mkVar(atom.name, type) : mkConst(atom.constant, type)
      this.images.set(atom, image)
    }
    return image
  }

  retype(variable: Var): Var {
    return this.imageOf(variable) as Var
  }

  mayCapture(bvar: Var): boolean {
    return this.merged?.has(bvar) === true
  }

  variablesInImage(): Set<Var> {
    return new Set(this.sources.keys())
  }
}

/** Replaces free variables, all at once. Fails if a variable and its replacement differ in type. */
export function vsubst(substitution: Substitution, term: Term): Term {
  demandTerm("vsubst", term)
  return new VariableReplacement("vsubst", substitution).apply(term)
}

/** Replaces type variables, all at once. */
export function inst(substitution: TypeSubstitution, term: Term): Term {
  demandTerm("inst", term)
  const types = checkTypeSubstitution("inst", substitution)
  return types.size === 0 ? term : new TypeReplacement(types).apply(term)
}
