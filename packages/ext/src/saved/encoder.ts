// From values to nodes of a pool.
import { spend } from "@effect-hol/core"
import { isConstant, isTerm, isTheorem, isType, isTypeOperator, type Theorem } from "@effect-hol/kernel"
import * as HashSet from "effect/HashSet"
import { UnstorableValue } from "../errors.js"
import { LazyTheorem, theoremAt } from "../lazy-theorem.js"
import { isMap } from "../same-data.js"
import { SealedValue } from "../sealed.js"
import { Deferred } from "./build.js"
import { type Description, describe, type Part, TypeDefinition } from "./describe.js"
import { Scales, Tag } from "./format.js"
import type { KnownProofs } from "./known-proofs.js"
import type { Pool } from "./pool.js"
import { origins, StoredValue } from "./store.js"

/** One `Map` holds about 16 million entries at most. Forgetting costs time only, since the pool finds equal nodes. */
const MOST_REMEMBERED = 16_000_000

interface Frame {
  readonly part: Part
  readonly description: Description
  readonly node: number[]
}

function property(holder: object, key: string | number): unknown {
  const theorem = theoremAt(holder, key)
  return theorem === undefined ? Reflect.get(holder, key) : new Deferred(theorem)
}

function collection(value: object): readonly [Tag, unknown[]] | undefined {
  if (Array.isArray(value)) return [Tag.Array, Array.from(value.keys(), (index) => property(value, index))]
  if (isMap(value)) return [value instanceof Map ? Tag.Map : Tag.HashMap, [...value].flat()]
  if (value instanceof Set) return [Tag.Set, [...value]]
  if (HashSet.isHashSet(value)) return [Tag.HashSet, [...value]]
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype !== Object.prototype && prototype !== null) return undefined
  if (Object.getOwnPropertySymbols(value).length > 0) return undefined
  return [Tag.Record, Object.keys(value).flatMap((key) => [key, property(value, key)])]
}

export class Encoder {
  readonly #ids = new Map<unknown, number>()
  #path: string[] = []
  readonly #scales = new Scales((reason) => this.#refuse(reason))

  constructor(
    private readonly pool: Pool,
    private readonly proofs?: KnownProofs,
  ) {}

  #refuse(reason: string): never {
    throw new UnstorableValue(`${this.#path.slice(0, 8).join("") || "the context"} cannot be saved: ${reason}`)
  }

  #remember(value: unknown, id: number): number {
    if (this.#ids.size === MOST_REMEMBERED) this.#ids.clear()
    this.#ids.set(value, id)
    return id
  }

  /** The number of a part that needs no visit to its own parts. */
  #ready(part: Part): number | undefined {
    const known = this.#ids.get(part)
    if (known !== undefined) return known
    if (typeof part === "string") {
      const units = Array.from({ length: part.length }, (_, at) => part.charCodeAt(at))
      return this.#remember(part, this.pool.add([Tag.String, ...units]))
    }
    if (!isTheorem(part)) return undefined
    const origin = origins.get(part)
    if (origin !== undefined) return this.#remember(part, this.#proved(part, this.pool.copy(origin)))
    // A step with no premise costs less than any other proof.
    return part.proof === undefined || "term" in part.proof ? undefined : this.proofs?.find(part)
  }

  #proved(theorem: Theorem, id: number): number {
    return this.proofs?.add(theorem, id) ?? id
  }

  /** The number of a part whose own parts have theirs. A theorem may have been met again inside its own proof. */
  #finished(part: Part, node: readonly number[]): number {
    if (!isTheorem(part)) return this.pool.add(node)
    return this.#ready(part) ?? this.#proved(part, this.pool.add(node))
  }

  /** A loop, since proofs and terms are deeper than the stack. */
  #kernelValue(root: Part): number {
    const result: number[] = []
    const frames: Frame[] = []
    const defining = new Set<Theorem>()
    const visit = (part: Part, into: number[]): void => {
      const id = this.#ready(part)
      if (id !== undefined) return void into.push(id)
      if (part instanceof TypeDefinition) {
        if (defining.has(part.premise)) this.#refuse(`the type ${part.operator.name} is defined in terms of itself`)
        defining.add(part.premise)
      }
      const description = describe(part as Exclude<Part, string>)
      frames.push({ part, description, node: [description[0]] })
    }
    for (visit(root, result); frames.length > 0; ) {
      const { part, description, node } = frames[frames.length - 1]!
      if (node.length < description.length) {
        visit(description[node.length] as Part, node)
        continue
      }
      spend()
      frames.pop()
      if (part instanceof TypeDefinition) defining.delete(part.premise)
      else if (node[0] === Tag.TypeApp) this.#scales.weigh(part as object, description.slice(1), "type")
      const parent = frames.length === 0 ? result : frames[frames.length - 1]!.node
      parent.push(this.#remember(part, this.#finished(part, node)))
    }
    return result[0]!
  }

  #theorem(tag: Tag, lazy: LazyTheorem): number {
    const origin = origins.get(lazy)
    if (origin !== undefined) {
      const fields = origin.store.file.node(origin.index).subarray(1)
      return this.pool.add([tag, ...Array.from(fields, (index) => this.pool.copy({ store: origin.store, index }))])
    }
    const theorem = lazy.force()
    const statement = [theorem.concl, ...theorem.hyps].map((term) => this.encode(term))
    return this.pool.add([tag, this.#kernelValue(theorem), ...statement])
  }

  #sealed(sealed: SealedValue<unknown>): number {
    const outer = this.#path
    if (sealed.subject !== undefined) this.#path = [sealed.subject]
    const id = this.encode(sealed.read())
    this.#path = outer
    return id
  }

  #collection(value: object): number {
    const kind = `an instance of ${value.constructor?.name}`
    const [tag, parts] = collection(value) ?? this.#refuse(`it is ${kind}, and not plain data`)
    this.#scales.demandDepth(this.#path.length - 1)
    const keyed = tag === Tag.Record || tag === Tag.Map || tag === Tag.HashMap
    const ids = parts.map((part, at) => {
      const key = keyed ? parts[at & ~1] : undefined
      this.#path.push(typeof key === "string" ? `.${key}` : `[${keyed ? at >> 1 : at}]`)
      const id = this.encode(part)
      this.#path.pop()
      return id
    })
    this.#scales.weigh(value, parts, "data")
    return this.#remember(value, this.pool.add([tag, ...ids]))
  }

  /** Throws `UnstorableValue` or `NoRecordedProof`. */
  encode(value: unknown): number {
    if (typeof value === "function" || typeof value === "symbol") return this.#refuse(`it is a ${typeof value}`)
    if (typeof value === "string") return this.#kernelValue(value)
    if (typeof value !== "object" || value === null) {
      const spelling = this.#kernelValue(Object.is(value, -0) ? "-0" : String(value))
      return this.pool.add([typeof value === "bigint" ? Tag.BigInt : Tag.Literal, spelling])
    }
    if (isTheorem(value)) return this.#theorem(Tag.Theorem, LazyTheorem.of(value))
    if (value instanceof Deferred) return this.#theorem(Tag.Theorem, value.theorem)
    if (value instanceof LazyTheorem) return this.#theorem(Tag.LazyTheorem, value)
    if (value instanceof StoredValue) return this.pool.add([Tag.Sealed, this.pool.copy(value)])
    if (value instanceof SealedValue) return this.pool.add([Tag.Sealed, this.#sealed(value)])
    if (isTerm(value)) this.#scales.sizeOf(value)
    if (isTerm(value) || isType(value) || isConstant(value) || isTypeOperator(value)) return this.#kernelValue(value)
    return this.#ids.get(value) ?? this.#collection(value)
  }
}
