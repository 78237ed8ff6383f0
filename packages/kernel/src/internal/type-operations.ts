// Trusted. Every walk keeps its own stack and visits a shared part once, so depth and sharing are harmless.
import { exceedLimit, reject, STEP_LIMIT } from "./errors.js"
import { demandType, isFunType, isType, mkFunType, mkType, type Type, type TypeVar } from "./types.js"

/** Pairs of a type variable and what replaces it; a `Map` will do. Of two pairs for one variable the last counts. */
export type TypeSubstitution = Iterable<readonly [variable: TypeVar, replacement: Type]>

/** Reads the caller's pairs once, so that changing them later has no effect. */
export function checkTypeSubstitution(rule: string, pairs: TypeSubstitution): Map<TypeVar, Type> {
  const checked = new Map<TypeVar, Type>()
  for (const [variable, replacement] of pairs) {
    if (!isType(variable) || variable.kind !== "tyvar") reject(rule, "only a type variable can be replaced", variable)
    demandType(rule, replacement)
    if (variable === replacement) checked.delete(variable)
    else checked.set(variable, replacement)
  }
  return checked
}

/** Applies the substitution that `images` starts as, and adds each result to it. */
export function applyToType(images: Map<Type, Type>, root: Type): Type {
  if (!root.polymorphic) return root
  const known = images.get(root)
  if (known !== undefined) return known
  const pending = [root]
  /** Undefined if the image has yet to be made, and then the part is put on the stack. */
  const imageOf = (part: Type): Type | undefined => {
    const image = part.polymorphic ? images.get(part) : part
    if (image === undefined && part.kind === "tyapp") pending.push(part)
    return image ?? (part.kind === "tyvar" ? part : undefined)
  }
  for (let type = root; type.kind === "tyapp"; type = pending[pending.length - 1]!) {
    // A type costs several times the memory of a term.
    if (images.size > STEP_LIMIT / 10) exceedLimit("type instantiation")
    let image: Type | undefined
    if (isFunType(type)) {
      const domain = imageOf(type.domain)
      const range = imageOf(type.range)
      image = domain && range && mkFunType(domain, range)
    } else {
      const args = [...type.args].map(imageOf)
      image = args.includes(undefined) ? undefined : mkType(type.operator, args as Type[])
    }
    if (image === undefined) continue
    images.set(pending.pop()!, image)
    if (pending.length === 0) return image
  }
  return root
}

export function typeSubst(substitution: TypeSubstitution, type: Type): Type {
  demandType("typeSubst", type)
  return applyToType(checkTypeSubstitution("typeSubst", substitution), type)
}

/** The type variables of some types, in order of first occurrence. */
export function typeVarsIn(types: Iterable<Type>): TypeVar[] {
  const pending = [...types].reverse()
  for (const type of pending) demandType("typeVarsIn", type)
  const seen = new Set<Type>()
  const found: TypeVar[] = []
  for (let type = pending.pop(); type !== undefined; type = pending.pop()) {
    if (!type.polymorphic || seen.has(type)) continue
    seen.add(type)
    if (type.kind === "tyvar") found.push(type)
    else for (let index = type.args.length - 1; index >= 0; index--) pending.push(type.args[index]!)
  }
  return found
}

/** The substitution that turns `pattern` into `instance`, if there is one. */
export function typeMatch(pattern: Type, instance: Type): Map<TypeVar, Type> | undefined {
  demandType("typeMatch", pattern)
  demandType("typeMatch", instance)
  const matched = new Map<Type, Type>()
  const substitution = new Map<TypeVar, Type>()
  const pending = [pattern, instance]
  while (pending.length > 0) {
    const target = pending.pop()!
    const part = pending.pop()!
    const earlier = part.polymorphic ? matched.get(part) : part
    if (earlier === target) continue
    if (earlier !== undefined) return undefined
    matched.set(part, target)
    if (part.kind === "tyvar") {
      substitution.set(part, target)
      continue
    }
    if (target.kind !== "tyapp" || target.operator !== part.operator) return undefined
    if (target.args.length !== part.args.length) return undefined
    for (let index = part.args.length - 1; index >= 0; index--) pending.push(part.args[index]!, target.args[index]!)
  }
  return substitution
}

export function compareNames(left: string, right: string): number {
  return left === right ? 0 : left < right ? -1 : 1
}

/** A total order: variables first, then by name and arguments. */
export function compareTypes(first: Type, second: Type): number {
  let left = first
  let right = second
  while (left !== right) {
    if (left.kind !== right.kind) return left.kind === "tyvar" ? -1 : 1
    if (left.kind === "tyvar" || right.kind === "tyvar") return compareNames(left.name, right.name)
    if (left.operator !== right.operator) {
      return compareNames(left.name, right.name) || left.operator.serial - right.operator.serial
    }
    if (left.args.length !== right.args.length) return left.args.length - right.args.length
    let index = 0
    while (left.args[index] === right.args[index]) index++
    left = left.args[index]!
    right = right.args[index]!
  }
  return 0
}
