/** One place in a context. Its identity is the object, never the name. */
export interface Slot<A> {
  readonly name: string
  /** Any computation may write a flag, or its stand-in under `withFlag`. The other kinds take `Theory`. */
  readonly kind: "flag" | "stand-in" | "extension" | "checkpoints"
  readonly initial: A
  /** What the package that made the slot knows it as. */
  readonly owner: unknown
  readonly index: number
}

export interface Entry<A = unknown> {
  readonly slot: Slot<A>
  readonly value: A
}

let slotsMade = 0

export function makeSlot<A>(kind: Slot<A>["kind"], name: string, initial: A, owner?: unknown): Slot<A> {
  return Object.freeze({ name, kind, initial, owner, index: slotsMade++ })
}

/** Most stand-ins are never written, so one takes an index only then: a server may make any number of them. */
export function makeStandIn(name: string, initial: boolean): Slot<boolean> {
  return { name, kind: "stand-in", initial, owner: undefined, index: NO_INDEX }
}

const NO_INDEX = -1
const BITS = 4
const WIDTH = 1 << BITS

type Node = readonly (Node | Entry | undefined)[]

/**
 * A persistent trie on slot indexes. Indexes are small and dense, so this needs no hashing, and an update stays
 * within the cost of a `Ref.modify` however many slots there are; Effect's `HashMap` does not.
 */
export class SlotMap {
  static readonly empty: SlotMap = new SlotMap([], 0)

  private constructor(
    private readonly root: Node,
    /** How far to shift an index for the root's digit. */
    private readonly shift: number,
  ) {}

  entry<A>(slot: Slot<A>): Entry<A> | undefined {
    const { index } = slot
    if (index === NO_INDEX || index >>> this.shift >= WIDTH) return undefined
    let node: Node | Entry | undefined = this.root
    for (let shift = this.shift; shift >= 0 && node !== undefined; shift -= BITS) {
      node = (node as Node)[(index >>> shift) & (WIDTH - 1)]
    }
    return node as Entry<A> | undefined
  }

  get<A>(slot: Slot<A>): A {
    const entry = this.entry(slot)
    return entry === undefined ? slot.initial : entry.value
  }

  set<A>(slot: Slot<A>, value: A): SlotMap {
    return this.withEntry(slot, { slot, value })
  }

  withEntry(slot: Slot<unknown>, entry: Entry | undefined): SlotMap {
    if (slot.index === NO_INDEX) Object.assign(slot, { index: slotsMade++ })
    let { root, shift } = this
    for (; slot.index >>> shift >= WIDTH; shift += BITS) root = [root]
    return new SlotMap(replace(root, shift, slot.index, entry) ?? [], shift)
  }

  /** In the order in which the slots were made. */
  entries(): Entry[] {
    return (this.root as readonly unknown[]).flat(this.shift / BITS).filter((entry) => entry !== undefined) as Entry[]
  }
}

function replace(node: Node | undefined, shift: number, index: number, entry: Entry | undefined): Node | undefined {
  const copy = node === undefined ? [] : node.slice()
  const digit = (index >>> shift) & (WIDTH - 1)
  while (copy.length < digit) copy.push(undefined)
  copy[digit] = shift === 0 ? entry : replace(copy[digit] as Node | undefined, shift - BITS, index, entry)
  return entry === undefined && copy.every((child) => child === undefined) ? undefined : copy
}
