import { COMMANDS, type Command } from "../article/commands.js"

/**
 * Besides commands: a `name`, whose first operand is its place in `names`; `both`, which leaves its two operands on
 * the stack; and `result`, which is one of the objects that a definition leaves, by position from the bottom.
 */
export type Operation = Command | "name" | "both" | "result"

const OPERATIONS: readonly Operation[] = [...COMMANDS, "name", "both", "result"]
const CODES = /* @__PURE__ */ new Map(OPERATIONS.map((operation, code) => [operation, code]))

/** A number in a `Graph`. */
export type Node = number

/** In place of an operand that an operation does not take. */
export const NONE: Node = 0

/** In place of a node that cannot be made yet. Whatever is made from it is `PENDING` too. */
export const PENDING: Node = -1

/**
 * The objects of an article, each as the operation that makes it from at most two earlier ones. Equal ones are one
 * node. Proofs have millions, so they are kept in typed arrays.
 */
export class Graph {
  size = 1
  readonly names: string[] = []
  readonly #nameNodes = new Map<string, Node>()
  /** Operation, first and second operand of each node. */
  #cells = new Int32Array(3 * 1024)
  /** Open addressing; at most half full. */
  #table = new Int32Array(2 * 1024)

  operation(node: Node): Operation {
    return OPERATIONS[this.#cells[3 * node]!]!
  }

  first(node: Node): Node {
    return this.#cells[3 * node + 1]!
  }

  second(node: Node): Node {
    return this.#cells[3 * node + 2]!
  }

  #slot(code: number, first: Node, second: Node): number {
    const cells = this.#cells
    const mask = this.#table.length - 1
    const hash = Math.imul(Math.imul(first, 0x9e3779b1) ^ ((second << 6) + code), 0x85ebca6b)
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = 3 * this.#table[slot]!
      if (at === 0 || (cells[at] === code && cells[at + 1] === first && cells[at + 2] === second)) return slot
    }
  }

  #grow(): void {
    const cells = new Int32Array(2 * this.#cells.length)
    cells.set(this.#cells)
    this.#cells = cells
    this.#table = new Int32Array(2 * this.#table.length)
    for (let node = 1; node < this.size; node++) {
      this.#table[this.#slot(cells[3 * node]!, this.first(node), this.second(node))] = node
    }
  }

  /** The node if it has been made, and otherwise `NONE`. */
  find(operation: Operation, first: Node, second: Node): Node {
    return this.#table[this.#slot(CODES.get(operation)!, first, second)]!
  }

  make(operation: Operation, first: Node = NONE, second: Node = NONE): Node {
    if (first === PENDING || second === PENDING) return PENDING
    if (3 * this.size === this.#cells.length) this.#grow()
    const code = CODES.get(operation)!
    const slot = this.#slot(code, first, second)
    if (this.#table[slot] === NONE) {
      const at = 3 * this.size
      this.#cells[at] = code
      this.#cells[at + 1] = first
      this.#cells[at + 2] = second
      this.#table[slot] = this.size++
    }
    return this.#table[slot]!
  }

  /** `quoted` is as the article has it. */
  name(quoted: string): Node {
    let node = this.#nameNodes.get(quoted)
    if (node === undefined) {
      node = this.make("name", this.names.push(quoted) - 1)
      this.#nameNodes.set(quoted, node)
    }
    return node
  }

  list(elements: readonly Node[]): Node {
    return elements.reduceRight((tail, head) => this.make("cons", head, tail), this.make("nil"))
  }

  /** A command of more than two operands. */
  apply(command: Command, operands: readonly Node[]): Node {
    return this.make(
      command,
      operands.reduce((earlier, operand) => this.make("both", earlier, operand)),
    )
  }
}
