import { fault } from "./fault.js"
import { type ArticleObject, emptyObjectArray } from "./objects.js"

/** Writers number their keys from zero, so those near the end of the array go there, and the rest into a map. */
export class Dictionary {
  readonly #dense: (ArticleObject | undefined)[] = emptyObjectArray()
  readonly #sparse = new Map<number | bigint, ArticleObject>()

  get size(): number {
    return this.#sparse.size + this.#dense.reduce<number>((count, object) => count + (object === undefined ? 0 : 1), 0)
  }

  set(key: number | bigint, object: ArticleObject): void {
    const dense = this.#dense
    if (typeof key === "number" && key >= 0 && key < dense.length + 64) {
      while (dense.length < key) dense.push(undefined)
      dense[key] = object
      if (this.#sparse.size > 0) this.#sparse.delete(key)
    } else this.#sparse.set(key, object)
  }

  /** For a key that is not negative. Undefined does not mean that the key is absent. */
  findDense(key: number): ArticleObject | undefined {
    return key < this.#dense.length ? this.#dense[key] : undefined
  }

  get(key: number | bigint): ArticleObject {
    let object = typeof key === "number" && key >= 0 ? this.findDense(key) : undefined
    if (object === undefined) object = this.#sparse.get(key)
    return object === undefined ? fault(`the dictionary has no key ${key}`) : object
  }

  remove(key: number | bigint): ArticleObject {
    const object = this.get(key)
    if (this.#sparse.size === 0 || !this.#sparse.delete(key)) this.#dense[key as number] = undefined
    return object
  }
}
