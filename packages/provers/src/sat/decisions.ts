import { Heap } from "../heap.js"

const DECAY = 0.95
const LARGEST = 1e100

/** Offers first the variables that were most active in recent conflicts. */
export class Decisions {
  private readonly activity: number[] = []
  private readonly places: number[] = []
  private increment = 1
  private readonly heap = new Heap<number>(
    (left, right) => (this.activity[left]! - this.activity[right]! || right - left) > 0,
    (variable, place) => {
      this.places[variable] = place
    },
  )

  addVariable(): void {
    this.activity.push(0)
    this.places.push(-1)
  }

  offer(variable: number): void {
    if (this.places[variable]! < 0) this.heap.push(variable)
  }

  take(): number | undefined {
    const variable = this.heap.pop()
    if (variable !== undefined) this.places[variable] = -1
    return variable
  }

  bump(variable: number): void {
    this.activity[variable]! += this.increment
    if (this.places[variable]! >= 0) this.heap.raise(this.places[variable]!)
  }

  decay(): void {
    this.increment /= DECAY
    if (this.increment < LARGEST) return
    this.increment /= LARGEST
    for (let variable = 0; variable < this.activity.length; variable++) this.activity[variable]! /= LARGEST
  }
}
