// First-order search knows no type variables, so each polymorphic lemma is copied at the types that the problem uses.
import { spend } from "@effect-hol/core"
import {
  boolType,
  type Const,
  type Constant,
  equalityConstant,
  type Term,
  type Theorem,
  type Type,
  type TypeVar,
  typeMatch,
  typeVarsIn,
  typeVarsInTerm,
} from "@effect-hol/kernel"
import { type Binding, GEN_ALL, isExists, isForall } from "@effect-hol/logic"
import { instanceAt, proFormaFor } from "@effect-hol/logic/internal"

const MOST_INSTANCES = 24
const MOST_PARTIAL_INSTANCES = 200
/** Each round also matches against what the instances of the round before brought in. */
const ROUNDS = 2

type Types = ReadonlyMap<TypeVar, Type>

interface Vocabulary {
  /** The occurrences of constants that have more than one type, without quantifiers and `<=>`. */
  readonly constants: readonly Const[]
  readonly variableTypes: readonly Type[]
}

const vocabularyOf = proFormaFor((root: Term): Vocabulary => {
  const constants = new Set<Const>()
  const variableTypes = new Set<Type>()
  const pending = [root]
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    spend()
    if (term.kind === "var") variableTypes.add(term.type)
    else if (term.kind === "abs") pending.push(term.body)
    else if (term.kind === "const") {
      const isIff = term.constant === equalityConstant && term.type.kind === "tyapp" && term.type.domain === boolType
      if (term.constant.genericType.polymorphic && !isIff) constants.add(term)
    } else if (isForall(term) || isExists(term)) pending.push((term as Binding).rand)
    else pending.push(term.rand, term.rator)
  }
  return { constants: [...constants], variableTypes: [...variableTypes] }
})

interface Lemma {
  readonly theorem: Theorem
  /** The type variables that no hypothesis fixes. */
  readonly open: ReadonlySet<TypeVar>
}

const asLemma = proFormaFor((given: Theorem): Lemma => {
  if (given.hyps.includes(given.concl)) return { theorem: given, open: new Set() }
  const fixed = new Set(given.hyps.flatMap(typeVarsInTerm))
  return { theorem: GEN_ALL(given), open: new Set(typeVarsInTerm(given.concl).filter((type) => !fixed.has(type))) }
})

class Pool {
  readonly constants = new Map<Constant, Set<Type>>()
  readonly variableTypes = new Set<Type>()
  /** It grows whenever anything new is added. */
  size = 0

  add(formula: Term): void {
    const { constants, variableTypes } = vocabularyOf(formula)
    for (const { constant, type } of constants) {
      const types = this.constants.get(constant) ?? new Set<Type>()
      this.constants.set(constant, types)
      this.#include(types, type)
    }
    for (const type of variableTypes) this.#include(this.variableTypes, type)
  }

  #include(types: Set<Type>, type: Type): void {
    if (types.size < types.add(type).size) this.size++
  }
}

/** The ways of extending `known` so that `pattern` becomes one of `targets`. */
function extensions(known: Types, pattern: Type, targets: Iterable<Type>, { open }: Lemma): Types[] {
  const found: Types[] = []
  for (const target of targets) {
    spend()
    const match = typeMatch(pattern, target)
    const fits = ([variable, type]: [TypeVar, Type]): boolean =>
      type === (open.has(variable) ? (known.get(variable) ?? type) : variable)
    if (match !== undefined && [...match].every(fits)) found.push(new Map([...known, ...match]))
  }
  return found
}

function distinct(candidates: readonly Types[], { open }: Lemma): Types[] {
  const keyOf = (types: Types): string => Array.from(open, (variable) => types.get(variable)?.serial).join()
  return [...new Map(candidates.map((types) => [keyOf(types), types])).values()].slice(0, MOST_PARTIAL_INSTANCES)
}

function isPartOf(part: Types, whole: Types): boolean {
  return part.size < whole.size && [...part].every(([variable, type]) => whole.get(variable) === type)
}

interface Pattern {
  readonly type: Type
  readonly variables: readonly TypeVar[]
}

function largestFirst(types: readonly Type[]): Pattern[] {
  return types
    .map((type) => ({ type, variables: typeVarsIn([type]) }))
    .sort((left, right) => right.variables.length - left.variables.length || depth(right.type) - depth(left.type))
}

/** What a lemma has to match against a problem, in order. */
const patternsOf = proFormaFor(({ theorem }: Lemma) => {
  const { constants, variableTypes } = vocabularyOf(theorem.concl)
  const isEquality = (occurrence: Const): boolean => occurrence.constant === equalityConstant
  const polymorphic = constants.filter(({ type }) => type.polymorphic)
  return {
    constants: polymorphic.filter((occurrence) => !isEquality(occurrence)),
    equations: largestFirst(polymorphic.filter(isEquality).map(({ type }) => type)),
    variables: largestFirst(variableTypes),
  }
})

function instantiations(lemma: Lemma, pool: Pool): Types[] {
  const patterns = patternsOf(lemma)
  let found: Types[] = [new Map()]
  for (const { constant, type } of patterns.constants) {
    const targets = pool.constants.get(constant)
    if (targets === undefined) continue
    found = distinct([...found.flatMap((known) => extensions(known, type, targets, lemma)), ...found], lemma)
  }
  const candidates = found
  found = candidates.filter((part) => !candidates.some((whole) => isPartOf(part, whole)))
  // Equations and variables occur at all sorts of types, so they only settle what the other constants leave open.
  const settle = ({ type, variables }: Pattern, targets: Iterable<Type>): void => {
    const settles = (known: Types): boolean => variables.every((each) => known.has(each) || !lemma.open.has(each))
    if (found.every(settles)) return
    const settled = found.flatMap((known) => {
      const more = settles(known) ? [] : extensions(known, type, targets, lemma)
      return more.length === 0 ? [known] : more
    })
    found = distinct(settled, lemma)
  }
  for (const pattern of patterns.equations) settle(pattern, pool.constants.get(equalityConstant) ?? [])
  for (const pattern of patterns.variables) settle(pattern, pool.variableTypes)
  return found
}

function depth(type: Type): number {
  return type.kind === "tyvar" ? 0 : 1 + Math.max(0, ...type.args.map(depth))
}

/** The lemmas, generalized over their free variables, and at the types at which they may bear on the goal. */
export function lemmaInstances(given: readonly Theorem[], goal: Term): Theorem[] {
  const lemmas = given.map(asLemma)
  const instances = lemmas.map(({ theorem, open }) => new Set(open.size === 0 ? [theorem] : []))
  if (lemmas.some(({ open }) => open.size > 0)) {
    const pool = new Pool()
    pool.add(goal)
    for (const known of instances) for (const { concl } of known) pool.add(concl)
    const earlier: { readonly poolSize: number; readonly found: Types[] }[] = []
    for (let round = 1; round <= ROUNDS; round++) {
      const last = round === ROUNDS
      lemmas.forEach((lemma, index) => {
        if (lemma.open.size === 0) return
        const known = instances[index]!
        if (earlier[index]?.poolSize !== pool.size)
          earlier[index] = { poolSize: pool.size, found: instantiations(lemma, pool) }
        for (const types of earlier[index].found) {
          // A lemma that nothing matches yet waits for what the others bring in.
          if (known.size >= MOST_INSTANCES || (types.size === 0 && !last)) break
          const ordered = new Map(Array.from(lemma.open, (variable) => [variable, types.get(variable) ?? variable]))
          const instance = instanceAt(ordered, lemma.theorem)
          if (known.size < known.add(instance).size) pool.add(instance.concl)
        }
      })
    }
  }
  return instances.flatMap((known) => [...known])
}
