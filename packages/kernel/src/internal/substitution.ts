// Trusted. Substitution for variables and for type variables. Both avoid capture, and both return the very
// same term where nothing changed.
import { exceedLimit, reject, STEP_LIMIT } from "./errors.js"
import { frees, REMEMBERED_SIZE, variablesOf, vfreeIn } from "./occurrences.js"
import {
  type Abs,
  type Comb,
  type Const,
  demandTerm,
  demandVar,
  mkAbs,
  mkComb,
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

/** After this many searches of large bodies, a doubtful binder is renamed unseen, which keeps the cost linear. */
const MOST_CAPTURE_SEARCHES = 64

function primed(variable: Var, isTaken: (candidate: Var) => boolean): Var {
  let candidate = variable
  while (isTaken(candidate)) candidate = mkVar(`${candidate.name}'`, candidate.type)
  return candidate
}

/** How to undo what entering a binder did, and the variable that it binds now. */
interface OpenBinder {
  readonly bvar: Var
  readonly outerImage: Term | undefined
  readonly outerResults: Map<Term, Term> | undefined
  readonly changedScope: boolean
}

/** Rebuilds one term with its variables and constants replaced. Subclasses say by what. */
abstract class Replacement {
  /** What each variable becomes at the current position. */
  protected abstract readonly images: Map<Var, Term>
  /** A subterm whose mask does not meet this one is left alone. */
  protected abstract mask: number
  /** Results for large subterms, valid while `images` stays as it is. */
  #results: Map<Term, Term> | undefined
  #captureSearches = 0
  /** The new names given to binders, each of which a binder further in could capture. */
  #renamedTo: Set<Var> | undefined
  #inUse: Set<Var> | undefined
  #spareNames: Map<Var, Var> | undefined

  constructor(protected readonly root: Term) {}

  protected abstract imageOf(atom: Var | Const): Term
  /** The variable that a binder binds afterwards, unless that would capture. */
  protected abstract retype(bvar: Var): Var
  /** False only if `bvar` cannot be free in the image of another variable. */
  protected abstract mayCapture(bvar: Var): boolean

  run(): Term {
    // A term on `open` is waiting for its parts. Beside it lies what it has so far.
    const open: (Comb | Abs | Term | OpenBinder | undefined)[] = []
    let term = this.root
    for (let steps = 0; ; steps++) {
      if (steps > STEP_LIMIT) exceedLimit("substitution")
      let result: Term | undefined
      if ((term.mask & this.mask) === 0) result = term
      else if (term.kind === "var" || term.kind === "const") result = this.imageOf(term)
      else {
        if (term.size > REMEMBERED_SIZE) result = this.#results?.get(term)
        if (result === undefined) {
          open.push(term, term.kind === "abs" ? this.#enter(term) : undefined)
          term = term.kind === "abs" ? term.body : term.rator
          continue
        }
      }
      for (;;) {
        const top = open.length - 1
        if (top < 0) return result
        const parent = open[top - 1] as Comb | Abs
        if (parent.kind === "abs") result = this.#leave(parent, open[top] as OpenBinder, result)
        else if (open[top] === undefined) {
          open[top] = result
          term = parent.rand
          break
        } else {
          const rator = open[top] as Term
          result = rator === parent.rator && result === parent.rand ? parent : mkComb(rator, result)
        }
        open.pop()
        open.pop()
        if (parent.size > REMEMBERED_SIZE && top > 1) {
          this.#results ??= new Map()
          this.#results.set(parent, result)
        }
      }
    }
  }

  #enter(abs: Abs): OpenBinder {
    let bvar = this.retype(abs.bvar)
    if (this.mayCapture(bvar) || this.#renamedTo?.has(bvar)) bvar = this.#avoidCapture(abs, bvar)
    const outerImage = this.imageOf(abs.bvar)
    const binder = { bvar, outerImage, outerResults: this.#results, changedScope: outerImage !== bvar }
    if (binder.changedScope) {
      this.images.set(abs.bvar, bvar)
      this.#results = undefined
    }
    return binder
  }

  #leave(abs: Abs, binder: OpenBinder, body: Term): Term {
    if (binder.changedScope) {
      this.images.set(abs.bvar, binder.outerImage!)
      this.#results = binder.outerResults
    }
    return binder.bvar === abs.bvar && body === abs.body ? abs : mkAbs(binder.bvar, body)
  }

  #avoidCapture(abs: Abs, bvar: Var): Var {
    let safe: Var
    if (abs.size <= REMEMBERED_SIZE || this.#captureSearches++ < MOST_CAPTURE_SEARCHES) {
      const images = frees(abs).map((variable) => this.imageOf(variable))
      safe = primed(bvar, (candidate) => images.some((image) => vfreeIn(candidate, image)))
    } else safe = this.#spareName(abs.bvar, bvar)
    if (safe !== bvar) {
      this.#renamedTo = (this.#renamedTo ?? new Set<Var>()).add(safe)
      this.mask |= abs.bvar.mask & VARIABLES
    }
    return safe
  }

  /** A name for binders of `original` alone: it is in no image and no other binder has it. */
  #spareName(original: Var, bvar: Var): Var {
    this.#spareNames ??= new Map()
    this.#inUse ??= this.variablesInResult()
    const spare =
      this.#spareNames.get(original) ?? primed(bvar, (name) => this.#inUse!.has(name) || !!this.#renamedTo?.has(name))
    this.#spareNames.set(original, spare)
    return spare
  }

  /** Every variable that the result would have if no binder were renamed. */
  protected abstract variablesInResult(): Set<Var>
}

class VariableReplacement extends Replacement {
  protected readonly images: Map<Var, Term>
  protected mask: number

  constructor(
    root: Term,
    private readonly substitution: CheckedSubstitution,
  ) {
    super(root)
    this.images = substitution.images
    this.mask = substitution.replaced
  }

  protected imageOf(atom: Var | Const): Term {
    return this.images.get(atom as Var) ?? atom
  }

  protected retype(bvar: Var): Var {
    return bvar
  }

  protected mayCapture(bvar: Var): boolean {
    return (bvar.mask & this.substitution.introduced) !== 0 && this.substitution.freeInReplacements().has(bvar)
  }

  protected variablesInResult(): Set<Var> {
    return new Set([...variablesOf(this.root), ...this.substitution.freeInReplacements()])
  }
}

/** A substitution read once from the caller, so that changing the pairs later has no effect. */
export class CheckedSubstitution {
  readonly images = new Map<Var, Term>()
  readonly replacements: Term[] = []
  /** Masks of the variables on each side. */
  replaced = 0
  introduced = 0
  #free: Set<Var> | undefined

  constructor(rule: string, pairs: Substitution) {
    for (const [variable, replacement] of pairs) {
      demandVar(rule, variable)
      demandTerm(rule, replacement)
      if (variable.type !== replacement.type) {
        reject(rule, "a variable and its replacement differ in type", variable, variable.type, replacement.type)
      }
      this.images.set(variable, replacement)
      this.replacements.push(replacement)
      if (variable === replacement) continue
      this.replaced |= variable.mask & VARIABLES
      this.introduced |= replacement.mask & VARIABLES
    }
  }

  freeInReplacements(): Set<Var> {
    this.#free ??= new Set(this.replacements.flatMap(frees))
    return this.#free
  }

  apply(term: Term): Term {
    return (term.mask & this.replaced) === 0 ? term : new VariableReplacement(term, this).run()
  }
}

class TypeReplacement extends Replacement {
  protected readonly images = new Map<Var, Term>()
  protected mask = POLYMORPHIC
  /** The variables that two different ones turn into. Only these can capture. */
  readonly #merged = new Set<Var>()
  readonly #retyped = new Set<Var>()

  constructor(
    root: Term,
    private readonly types: Map<Type, Type>,
  ) {
    super(root)
    for (const variable of variablesOf(root)) {
      const image = this.retype(variable)
      this.images.set(variable, image)
      if (this.#retyped.has(image)) this.#merged.add(image)
      this.#retyped.add(image)
    }
  }

  protected imageOf(atom: Var | Const): Term {
    if (atom.kind === "var") return this.images.get(atom)!
    const type = applyToType(this.types, atom.type)
    return type === atom.type ? atom : mkConst(atom.constant, type)
  }

  protected retype(variable: Var): Var {
    const type = applyToType(this.types, variable.type)
    return type === variable.type ? variable : mkVar(variable.name, type)
  }

  protected mayCapture(bvar: Var): boolean {
    return this.#merged.has(bvar)
  }

  protected variablesInResult(): Set<Var> {
    return this.#retyped
  }
}

/** `types` starts as a checked type substitution, and collects results. */
export function applyTypesToTerm(types: Map<Type, Type>, term: Term): Term {
  return (term.mask & POLYMORPHIC) === 0 || types.size === 0 ? term : new TypeReplacement(term, types).run()
}

/** Replaces free variables, all at once. Fails if a variable and its replacement differ in type. */
export function vsubst(substitution: Substitution, term: Term): Term {
  demandTerm("vsubst", term)
  return new CheckedSubstitution("vsubst", substitution).apply(term)
}

/** Replaces type variables, all at once. */
export function inst(substitution: TypeSubstitution, term: Term): Term {
  demandTerm("inst", term)
  return applyTypesToTerm(checkTypeSubstitution("inst", substitution), term)
}
