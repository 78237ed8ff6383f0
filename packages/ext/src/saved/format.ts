// The numbers of the file format, which docs/saved-contexts.md describes.
import { isTerm } from "@effect-hol/kernel"

export const MAGIC: readonly number[] = [0x89, 0x45, 0x48, 0x4f, 0x4c, 0x0d, 0x0a, 0x1a]
export const VERSION = 1
export const DIGEST_LENGTH = 16
/** The magic, six numbers, the digest, and two checksums. */
export const HEADER_LENGTH = 56
export const PAGE_BITS = 8
export const PAGE_NODES = 1 << PAGE_BITS

export enum Tag {
  String = 0,
  Import = 1,
  ExternalOperator = 2,
  TypeDefinition = 3,
  DefinedOperator = 4,
  TypeVar = 5,
  TypeApp = 6,
  ExternalConstant = 7,
  DefinedConstant = 8,
  AbsConstant = 9,
  RepConstant = 10,
  Var = 11,
  Const = 12,
  Comb = 13,
  Abs = 14,
  REFL = 15,
  BETA = 16,
  ASSUME = 17,
  TRANS = 18,
  MK_COMB = 19,
  EQ_MP = 20,
  DEDUCT_ANTISYM_RULE = 21,
  ABS = 22,
  INST = 23,
  INST_TYPE = 24,
  Axiom = 25,
  Definition = 26,
  AbsRep = 27,
  RepAbs = 28,
  Theorem = 29,
  LazyTheorem = 30,
  Sealed = 31,
  Literal = 32,
  BigInt = 33,
  Array = 34,
  Record = 35,
  Map = 36,
  Set = 37,
  HashMap = 38,
  HashSet = 39,
}

/** By tag, how many fields a node has; `*` where the node says so itself. */
const ARITIES = "*21*11*12112222" + "11122222***211" + "**111******"

export const COUNTED = -1

export const arities: Int8Array = Int8Array.from(ARITIES, (arity) => (arity === "*" ? COUNTED : Number(arity)))

/** The fields of the other nodes are references to earlier nodes. */
export function holdsNumbers(tag: Tag): boolean {
  return tag <= Tag.Import
}

const DEEPEST_DATA = 200
const LARGEST_VALUE = 1 << 22

/**
 * Sharing lets a few bytes stand for a huge tree. Whatever a program is handed is bounded as a tree, so that walking
 * it ends. The writer and the reader both weigh, so what can be saved can be restored.
 */
export class Scales {
  readonly #weights = new WeakMap<object, { readonly size: number; readonly depth: number }>()

  constructor(private readonly refuse: (reason: string) => never) {}

  /** Terms know their own size. */
  sizeOf(value: unknown): number {
    const size = isTerm(value) ? value.size : (this.#weights.get(value as object)?.size ?? 1)
    return size > LARGEST_VALUE ? this.refuse(`a term, type or value has more than ${LARGEST_VALUE} nodes`) : size
  }

  demandDepth(depth: number): void {
    if (depth > DEEPEST_DATA) this.refuse(`a value contains itself, or is nested more than ${DEEPEST_DATA} deep`)
  }

  /** Each part must have been weighed already. */
  weigh<A extends object>(whole: A, parts: readonly unknown[], kind: "type" | "data"): A {
    let [size, depth] = [1, 0]
    for (const part of parts) {
      size += this.sizeOf(part)
      if (kind === "data") depth = Math.max(depth, 1 + (this.#weights.get(part as object)?.depth ?? 0))
    }
    this.#weights.set(whole, { size, depth })
    this.demandDepth(depth)
    this.sizeOf(whole)
    return whole
  }
}
