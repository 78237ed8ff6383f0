import { keeping } from "@effect-hol/core/internal"
import { INST_TYPE, type Theorem, type Type, type TypeVar } from "@effect-hol/kernel"

/**
 * Something that a rule derives once, when it is first needed. Its proofs are recorded, since a later caller may be
 * recording.
 */
export function proForma<A>(derive: () => A): () => A {
  let derived: A | undefined
  return () => {
    derived ??= keeping(derive)
    return derived
  }
}

/** `proForma`, for each theorem or other object given. The result goes when its argument does. */
export function proFormaFor<Key extends object, A>(derive: (key: Key) => A): (key: Key) => A {
  const known = new WeakMap<Key, A>()
  return (key) => {
    let derived = known.get(key)
    if (derived === undefined) {
      derived = keeping(() => derive(key))
      known.set(key, derived)
    }
    return derived
  }
}

interface Instances {
  theorem?: Theorem
  further?: WeakMap<Type, Instances>
}

const instancesOf = new WeakMap<Theorem, Instances>()

function branch<Key extends object>(table: WeakMap<Key, Instances>, key: Key): Instances {
  const known = table.get(key)
  if (known !== undefined) return known
  const made = {}
  table.set(key, made)
  return made
}

/** `INST_TYPE`, remembered: a lemma is used at the same few types again and again. */
export function instanceAt(types: ReadonlyMap<TypeVar, Type>, theorem: Theorem): Theorem {
  if (types.size === 0) return theorem
  let place = branch(instancesOf, theorem)
  types.forEach((type, variable) => {
    if (type === variable) return
    place.further ??= new WeakMap()
    place = branch(place.further, variable)
    place.further ??= new WeakMap()
    place = branch(place.further, type)
  })
  place.theorem ??= keeping(() => INST_TYPE(types, theorem))
  return place.theorem
}
