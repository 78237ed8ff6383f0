import { type Graph, NONE, type Node } from "./graph.js"

const PIECE_LENGTH = 1 << 16

/** How often the article needs each node. Operands come before what is made of them, so one pass down is enough. */
function countUses(graph: Graph, roots: readonly Node[]): Int32Array {
  const uses = new Int32Array(graph.size)
  for (const root of roots) uses[root]!++
  for (let node = graph.size - 1; node > NONE; node--) {
    const operation = graph.operation(node)
    if (uses[node] === 0 || operation === "name") continue
    // A pair cannot be stored, so it is written each time.
    const times = operation === "both" ? uses[node]! : 1
    uses[graph.first(node)]! += times
    if (operation !== "result") uses[graph.second(node)]! += times
  }
  return uses
}

/** Which key each stored node has. A key is free again after the node's last use, which keeps the numbers short. */
class Keys {
  /** One more than the key, or 0. */
  readonly #keys: Int32Array
  readonly #free: number[] = []
  #issued = 0

  constructor(readonly usesLeft: Int32Array) {
    this.#keys = new Int32Array(usesLeft.length)
  }

  has(node: Node): boolean {
    return this.#keys[node] !== 0
  }

  store(node: Node): string {
    const key = this.#free.pop() ?? this.#issued++
    this.#keys[node] = key + 1
    return `${key}\ndef\n`
  }

  fetch(node: Node): string {
    const key = this.#keys[node]! - 1
    if (--this.usesLeft[node]! > 0) return `${key}\nref\n`
    this.#free.push(key)
    return `${key}\nremove\n`
  }
}

/** What follows the operands of a node. */
function ending(graph: Graph, keys: Keys, node: Node): string {
  const operation = graph.operation(node)
  if (operation === "both") return ""
  if (operation === "result") return keys.fetch(node)
  let text = `${operation}\n`
  const results = operation === "defineConst" ? 2 : operation === "defineTypeOp" ? 5 : 0
  if (results === 0) return --keys.usesLeft[node]! > 0 ? text + keys.store(node) : text
  for (let position = results - 1; position >= 0; position--) {
    const result = graph.find("result", node, position)
    text += `${result !== NONE && keys.usesLeft[result]! > 0 ? keys.store(result) : ""}pop\n`
  }
  return text
}

/** The version 6 article that runs the `thm` commands in `roots`, in pieces. */
export function* articleText(graph: Graph, roots: readonly Node[]): Generator<string> {
  const keys = new Keys(countUses(graph, roots))
  let text = "6\nversion\n"
  /** A node to write, or the negative of one whose operands are written. */
  const pending = roots.toReversed()
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node < 0) text += ending(graph, keys, -node)
    else if (keys.has(node)) text += keys.fetch(node)
    else if (node !== NONE) {
      const operation = graph.operation(node)
      if (operation === "name") text += `${graph.names[graph.first(node)]}\n`
      else if (operation === "nil") text += "nil\n"
      else pending.push(-node, operation === "result" ? NONE : graph.second(node), graph.first(node))
    }
    if (text.length >= PIECE_LENGTH) {
      yield text
      text = ""
    }
  }
  yield text
}
