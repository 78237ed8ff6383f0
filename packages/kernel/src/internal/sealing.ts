// Trusted. What keeps kernel values from being built or changed outside the kernel.
import { reject } from "./errors.js"

/**
 * Any class can be reached through `value.constructor`, so each constructor asks for its module's secret. It must ask
 * before it assigns anything: `this` already has its private mark, and a subclass's setter would get hold of it.
 * Parameter properties and initialisers of public fields are such assignments, so base classes here have none.
 */
export function demandSecret(given: unknown, secret: symbol): void {
  if (given !== secret) reject("constructor", "kernel values are made only by the kernel's functions")
}

export function sealClasses(...classes: readonly { readonly prototype: object }[]): void {
  for (const each of classes) {
    Object.freeze(each)
    Object.freeze(each.prototype)
  }
}

export function demandName(rule: string, name: string): void {
  if (typeof name !== "string") reject(rule, "a name must be a string")
}

let lastSerial = 0

/** A number that no other kernel value has, for table keys and for breaking ties in orders. */
export function nextSerial(): number {
  return ++lastSerial
}
