import { spend } from "@effect-hol/core"
import { Exceptions } from "../evaluation/constructors.js"
import { failwith, raise } from "../evaluation/signals.js"
import { exceed, Variant } from "../evaluation/values.js"
import { LIMITS } from "../limits.js"
import { builtin, type Entry } from "./entry.js"

function divisor<Amount extends number | bigint>(value: Amount): Amount {
  return value ? value : raise(new Variant(Exceptions.Division_by_zero))
}

function abs(value: bigint): bigint {
  return value < 0n ? -value : value
}

function modulo(left: bigint, right: bigint): bigint {
  return ((left % divisor(right)) + abs(right)) % abs(right)
}

function quotient(left: bigint, right: bigint): bigint {
  return (left - modulo(left, right)) / right
}

function exactQuotient(left: bigint, right: bigint): bigint {
  return modulo(left, right) === 0n ? left / right : failwith("a num is an integer here, and this quotient is not one")
}

function gcd(first: bigint, second: bigint): bigint {
  let [left, right] = [abs(first), abs(second)]
  for (; right > 0n; spend()) [left, right] = [right, left % right]
  return left
}

function power(base: bigint, exponent: bigint): bigint {
  if (exponent < 0n) failwith("a num is an integer here, so an exponent cannot be negative")
  if (abs(base) <= 1n) return exponent === 0n ? 1n : base ** (2n + (exponent % 2n))
  const leastBits = BigInt(abs(base).toString(2).length - 1) * exponent
  return leastBits > LIMITS.numBits ? exceed("a num", LIMITS.numBits, "bits") : base ** exponent
}

function parse(name: string, text: string): bigint {
  if (text.length > LIMITS.numBits) exceed("a num", LIMITS.numBits, "bits")
  const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+|0b[01]+)$/i.exec(text) ?? failwith(name)
  return sign === "-" ? -BigInt(digits!) : BigInt(digits!)
}

function toInt(name: string, value: bigint): number {
  return Number.isSafeInteger(Number(value)) ? Number(value) : failwith(name)
}

function onInts(name: string, help: string, host: (left: number, right: number) => number): Entry {
  return builtin(name, "int -> int -> int", help, host)
}

function onNums(names: string, help: string, host: (left: bigint, right: bigint) => bigint): Entry[] {
  return names.split(" ").map((name) => builtin(name, "num -> num -> num", help, host))
}

function ofNums(name: string, meaning: string, host: (left: bigint, right: bigint) => boolean): Entry {
  return builtin(name, "num -> num -> bool", `Whether the first num is ${meaning} the second.`, host)
}

export const numbers: readonly Entry[] = [
  onInts("+", "Addition.", (left, right) => left + right),
  onInts("-", "Subtraction.", (left, right) => left - right),
  onInts("*", "Multiplication.", (left, right) => left * right),
  onInts("/", "Division, rounded towards zero.", (left, right) => (left - (left % divisor(right))) / right),
  onInts("mod", "The remainder, with the sign of the first.", (left, right) => left % divisor(right)),
  onInts("gcd", "The greatest common divisor.", (left, right) => Number(gcd(BigInt(left), BigInt(right)))),
  ...onNums("+/ add_num", "Addition.", (left, right) => left + right),
  ...onNums("-/ sub_num", "Subtraction.", (left, right) => left - right),
  ...onNums("*/ mult_num", "Multiplication.", (left, right) => left * right),
  ...onNums("// div_num", "Division that leaves no remainder.", exactQuotient),
  ...onNums("**/ power_num", "A power.", power),
  ...onNums("quo_num", "Division, with a remainder that is not negative.", quotient),
  ...onNums("mod_num", "The remainder, which is not negative.", modulo),
  ...onNums("gcd_num", "The greatest common divisor.", gcd),
  ...onNums("lcm_num", "The least common multiple.", (left, right) => abs(left * right) / (gcd(left, right) || 1n)),
  ...onNums("min_num", "The lesser.", (left, right) => (left + right - abs(left - right)) / 2n),
  ...onNums("max_num", "The greater.", (left, right) => (left + right + abs(left - right)) / 2n),
  ofNums("=/", "equal to", (left, right) => left === right),
  ofNums("<>/", "not equal to", (left, right) => left !== right),
  ofNums("</", "less than", (left, right) => left < right),
  ofNums("<=/", "at most", (left, right) => left <= right),
  ofNums(">/", "greater than", (left, right) => left > right),
  ofNums(">=/", "at least", (left, right) => left >= right),
  ...[0n, 1n, 2n, 10n].map((value) => builtin(`num_${value}`, "num", `The num ${value}.`, value)),
  builtin("~-", "int -> int", "Negation.", (value: number) => -value),
  builtin("abs", "int -> int", "The absolute value.", Math.abs),
  builtin("succ", "int -> int", "One more.", (value: number) => value + 1),
  builtin("pred", "int -> int", "One less.", (value: number) => value - 1),
  builtin("string_of_int", "int -> string", "An int in decimal.", String),
  builtin("int_of_string", "string -> int", "Reads an int.", (text: string) =>
    toInt("int_of_string", parse("int_of_string", text)),
  ),
  builtin("num_of_int", "int -> num", "An int as a num.", BigInt),
  builtin("int_of_num", "num -> int", "A num as an int.", (value: bigint) => toInt("int_of_num", value)),
  builtin("string_of_num", "num -> string", "A num in decimal.", String),
  builtin("num_of_string", "string -> num", "Reads a num, in decimal or after 0x or 0b.", (text: string) =>
    parse("num_of_string", text),
  ),
  builtin("minus_num", "num -> num", "Negation.", (value: bigint) => -value),
  builtin("abs_num", "num -> num", "The absolute value.", abs),
  builtin("pow2", "int -> num", "A power of two.", (exponent: number) => power(2n, BigInt(exponent))),
  builtin("pow10", "int -> num", "A power of ten.", (exponent: number) => power(10n, BigInt(exponent))),
]
