/** A binary heap that gives first what `precedes` all else. `onMove` lets a caller track places, to `raise` an item. */
export class Heap<Item> {
  private readonly items: Item[] = []

  constructor(
    private readonly precedes: (left: Item, right: Item) => boolean,
    private readonly onMove?: (item: Item, place: number) => void,
  ) {}

  push(item: Item): void {
    this.raise(this.items.push(item) - 1)
  }

  /** Restores the order after the item at `start` has moved forward. */
  raise(start: number): void {
    const { items } = this
    const item = items[start]!
    let place = start
    for (; place > 0 && this.precedes(item, items[(place - 1) >> 1]!); place = (place - 1) >> 1) {
      this.put(items[(place - 1) >> 1]!, place)
    }
    this.put(item, place)
  }

  pop(): Item | undefined {
    const { items } = this
    const first = items[0]
    const last = items.pop()!
    if (items.length === 0) return first
    let place = 0
    for (let child = 1; child < items.length; child = 2 * place + 1) {
      if (child + 1 < items.length && this.precedes(items[child + 1]!, items[child]!)) child++
      if (!this.precedes(items[child]!, last)) break
      this.put(items[child]!, place)
      place = child
    }
    this.put(last, place)
    return first
  }

  private put(item: Item, place: number): void {
    this.items[place] = item
    this.onMove?.(item, place)
  }
}
