// Evaluation in a finite model that is still being filled in. A value is a number: false is 0 and true is 1, the
// elements of a type variable count from 0, and a function is the number whose digits are its results.
import { stripComb } from "@effect-hol/basics"
import { boolType, equalityConstant, isFunType, type Term, type Type, type Var } from "@effect-hol/kernel"
import {
  destCond,
  falseTerm,
  isCond,
  isConj,
  isDisj,
  isExists,
  isForall,
  isImp,
  isNeg,
  isUexists,
  trueTerm,
} from "@effect-hol/logic"

/** A result of a free variable's function that the model has yet to fix. */
export interface Cell {
  readonly variable: Var
  /** The arguments, as the digits of one number. */
  readonly place: number
  readonly size: number
}

export const OPEN = -1
const LARGEST_TYPE = 1 << 16

/** Thrown on a constant or type whose meaning is not known here, or on a type with too many elements. */
export class Unmodelled {}

export class Model {
  work = 0
  /** A cell that the last open value depends on. */
  wanted: Cell | undefined
  /** Once this is set, cells that are not fixed count as 0. */
  complete = false
  readonly tables: Map<Var, Map<number, number>> = new Map()
  private readonly bound = new Map<Var, number | undefined>()

  constructor(
    private readonly sizes: ReadonlyMap<Type, number>,
    private readonly mostWork: number,
  ) {}

  sizeOf(type: Type): number {
    if (type === boolType) return 2
    const size = isFunType(type) ? this.sizeOf(type.range) ** this.sizeOf(type.domain) : this.sizes.get(type)
    if (size === undefined || size > LARGEST_TYPE) throw new Unmodelled()
    return size
  }

  tableOf(variable: Var): Map<number, number> {
    if (!this.tables.has(variable)) this.tables.set(variable, new Map())
    return this.tables.get(variable)!
  }

  evaluate(formula: Term): number {
    this.wanted = undefined
    this.work = 0
    return this.value(formula)
  }

  private value(term: Term): number {
    if (this.work++ > this.mostWork) throw new Unmodelled()
    const { wanted } = this
    const value = this.compute(term)
    // A cell matters only if the value above it stays open.
    if (value !== OPEN) this.wanted = wanted
    return value
  }

  private compute(term: Term): number {
    if (term === trueTerm || term === falseTerm) return term === trueTerm ? 1 : 0
    if (isNeg(term)) return this.unless(term.rand)
    if (isConj(term)) return this.settle(0, this.value(term.rator.rand), term.rand)
    if (isDisj(term)) return this.settle(1, this.value(term.rator.rand), term.rand)
    if (isImp(term)) return this.settle(1, this.unless(term.rator.rand), term.rand)
    if (isForall(term) || isExists(term) || isUexists(term)) {
      const decisive = isForall(term) ? 0 : 1
      const enough = isUexists(term) ? 2 : 1
      let [found, open] = [0, false]
      this.forEachValue(term.rand.bvar, term.rand.body, (value) => {
        open ||= value === OPEN
        return value === decisive && ++found === enough
      })
      if (found === enough) return isExists(term) ? 1 : 0
      return open ? OPEN : isForall(term) ? 1 : found
    }
    if (isCond(term)) {
      const [test, whenTrue, whenFalse] = destCond(term)
      const value = this.value(test)
      return value === OPEN ? OPEN : this.value(value === 1 ? whenTrue : whenFalse)
    }
    if (term.kind !== "abs") return this.application(term)
    const results: number[] = []
    this.forEachValue(term.bvar, term.body, (value) => results.push(value) < 0)
    return this.encode(results, term.type)
  }

  private unless(formula: Term): number {
    const value = this.value(formula)
    return value === OPEN ? OPEN : 1 - value
  }

  private settle(decisive: number, left: number, second: Term): number {
    if (left === decisive) return left
    const right = this.value(second)
    return right === decisive || left !== OPEN ? right : OPEN
  }

  /** Until `visit` says to stop. */
  private forEachValue(variable: Var, body: Term, visit: (value: number) => boolean): void {
    const outer = this.bound.get(variable)
    const size = this.sizeOf(variable.type)
    for (let element = 0; element < size; element++) {
      this.bound.set(variable, element)
      if (visit(this.value(body))) break
    }
    this.bound.set(variable, outer)
  }

  private encode(results: readonly number[], type: Type): number {
    const base = Math.round(this.sizeOf(type) ** (1 / results.length))
    return results.includes(OPEN) ? OPEN : results.reduceRight((code, result) => code * base + result, 0)
  }

  private application(term: Term): number {
    const { head, args } = stripComb(term)
    const values = args.map((arg) => this.value(arg))
    if (head.kind === "const") {
      if (head.constant !== equalityConstant || args.length !== 2) throw new Unmodelled()
      return values.includes(OPEN) ? OPEN : Number(values[0] === values[1])
    }
    if (values.includes(OPEN)) return OPEN
    if (head.kind === "var" && this.bound.get(head) === undefined) {
      const place = values.reduce((code, value, at) => code * this.sizeOf(args[at]!.type) + value, 0)
      return this.lookUp(head, place, term.type)
    }
    let code = head.kind === "var" ? this.bound.get(head)! : this.value(head)
    for (let [{ type }, at] = [head, 0]; code !== OPEN && at < values.length && isFunType(type); type = type.range) {
      const base = this.sizeOf(type.range)
      code = Math.floor(code / base ** values[at++]!) % base
    }
    return code
  }

  /** The value of a free variable after the arguments that `place` stands for. `type` is the type that is left. */
  private lookUp(variable: Var, place: number, type: Type): number {
    if (place > Number.MAX_SAFE_INTEGER) throw new Unmodelled()
    if (isFunType(type)) {
      const size = this.sizeOf(type.domain)
      this.work += size
      const results = Array.from({ length: size }, (_, at) => this.lookUp(variable, place * size + at, type.range))
      return this.encode(results, type)
    }
    const value = this.tables.get(variable)?.get(place) ?? (this.complete ? 0 : OPEN)
    if (value === OPEN) this.wanted ??= { variable, place, size: this.sizeOf(type) }
    return value
  }
}
