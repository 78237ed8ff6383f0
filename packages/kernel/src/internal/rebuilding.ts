// Trusted. The walk behind both kinds of substitution. It avoids capture, keeps its own stack so that depth is
// harmless, and returns the very same term where nothing changed.
import { exceedLimit, STEP_LIMIT } from "./errors.js"
import { frees, REMEMBERED_SIZE, UNREMEMBERED_STEPS, vfreeIn } from "./occurrences.js"
import { type Abs, type Comb, type Const, combine, mkAbsLike, mkVar, type Term, VARIABLES, type Var } from "./terms.js"

/** What to put in place of a term's variables and constants. */
export interface Replacement {
  /** A subterm whose mask does not meet this one is left alone. */
  readonly mask: number
  /** The one variable that is replaced, if nothing else is. */
  readonly only: Var | undefined
  /** What a constant or a free variable becomes. */
  imageOf(atom: Var | Const): Term
  /** What a bound variable becomes, unless that would capture. */
  retype(bvar: Var): Var
  /** False only if `bvar` is free in the image of no other variable. */
  mayCapture(bvar: Var): boolean
  /** Every variable that the image of `root` would have if no binder were renamed. */
  variablesInImage(root: Term): Set<Var>
}

/** After this many searches of large bodies, a doubtful binder is renamed unseen, which keeps the cost linear. */
const MOST_CAPTURE_SEARCHES = 64

function primed(variable: Var, isTaken: (candidate: Var) => boolean): Var {
  let candidate = variable
  while (isTaken(candidate)) candidate = mkVar(`${candidate.name}'`, candidate.type)
  return candidate
}

/** The binders that depart from the replacement, because they hide a replaced variable or were renamed. */
class Binders {
  /** What such a binder's variable becomes, while the walk is inside it. */
  readonly images = new Map<Var, Term | undefined>()
  /** The new names given, each of which a binder further in could capture. */
  readonly newNames = new Set<Var>()
  private searches = 0
  private inUse: Set<Var> | undefined
  private spareNames: Map<Var, Var> | undefined

  constructor(
    private readonly replacement: Replacement,
    private readonly root: Term,
  ) {}

  /** `bvar`, or a variant of it that captures nothing in the image of `abs`. */
  safeName(abs: Abs, bvar: Var): Var {
    let safe: Var
    if (abs.size <= REMEMBERED_SIZE || this.searches++ < MOST_CAPTURE_SEARCHES) {
      const images = frees(abs).map((free) => this.images.get(free) ?? this.replacement.imageOf(free))
      safe = primed(bvar, (candidate) => images.some((image) => vfreeIn(candidate, image)))
    } else {
      // A name for the binders of this variable alone: it is in no image, and no other binder has it.
      this.inUse ??= this.replacement.variablesInImage(this.root)
      this.spareNames ??= new Map()
      safe = this.spareNames.get(abs.bvar) ?? primed(bvar, (name) => this.inUse!.has(name) || this.newNames.has(name))
      this.spareNames.set(abs.bvar, safe)
    }
    if (safe !== bvar) this.newNames.add(safe)
    return safe
  }
}

/** A term that waits for the images of its parts. */
interface Frame {
  readonly outer: Frame | undefined
  readonly term: Comb | Abs
  /** The image of the operator once it is known, or the variable to bind. */
  first: Term | undefined
  /** What to put back on leaving a binder that is in `Binders.images`. */
  readonly saved: { readonly image: Term | undefined; readonly results: Map<Term, Term> | undefined } | undefined
}

export function rebuild(replacement: Replacement, term: Term): Term {
  if ((term.mask & replacement.mask) === 0) return term
  if (term.kind === "var" || term.kind === "const") return replacement.imageOf(term)
  if (term.kind === "abs" && term.bvar === replacement.only) return term
  if (term.kind === "abs" || term.size > UNREMEMBERED_STEPS) return rebuildWithCare(replacement, term)
  // Too small for depth or sharing to matter, and under no binder.
  const rator = rebuild(replacement, term.rator)
  const rand = rebuild(replacement, term.rand)
  return rator === term.rator && rand === term.rand ? term : combine(rator, rand)
}

function rebuildWithCare(replacement: Replacement, root: Term): Term {
  let { mask } = replacement
  let binders: Binders | undefined
  /** Images of large subterms, valid while `binders.images` stays as it is. */
  let results: Map<Term, Term> | undefined
  let frame: Frame | undefined
  let term = root
  for (let steps = 0; ; steps++) {
    if (steps > STEP_LIMIT) exceedLimit("substitution")
    let image: Term | undefined
    if ((term.mask & mask) === 0) image = term
    else if (term.kind === "var" || term.kind === "const") {
      image = binders?.images.get(term as Var) ?? replacement.imageOf(term)
    } else if (term.size > REMEMBERED_SIZE) image = results?.get(term)

    if (image === undefined && term.kind === "comb") {
      frame = { outer: frame, term, first: undefined, saved: undefined }
      term = term.rator
      continue
    }
    if (image === undefined) {
      const abs = term as Abs
      let bvar = replacement.retype(abs.bvar)
      if (replacement.mayCapture(bvar) || binders?.newNames.has(bvar)) {
        binders ??= new Binders(replacement, root)
        bvar = binders.safeName(abs, bvar)
      }
      let saved: Frame["saved"]
      const outerImage = binders?.images.get(abs.bvar)
      if (bvar !== (outerImage ?? replacement.imageOf(abs.bvar))) {
        binders ??= new Binders(replacement, root)
        binders.images.set(abs.bvar, bvar)
        mask |= abs.bvar.mask & VARIABLES
        saved = { image: outerImage, results }
        results = undefined
      }
      frame = { outer: frame, term: abs, first: bvar, saved }
      term = abs.body
      continue
    }

    for (; frame !== undefined && frame.first !== undefined; frame = frame.outer) {
      const { term: old, first, saved } = frame
      if (old.kind === "comb") image = first === old.rator && image === old.rand ? old : combine(first, image)
      else image = first === old.bvar && image === old.body ? old : mkAbsLike(old, first as Var, image)
      if (saved !== undefined) {
        binders!.images.set((old as Abs).bvar, saved.image)
        results = saved.results
      }
      if (steps > UNREMEMBERED_STEPS && old.size > REMEMBERED_SIZE)
        results = (results ?? new Map<Term, Term>()).set(old, image)
    }
    if (frame === undefined) return image
    frame.first = image
    term = (frame.term as Comb).rand
  }
}
