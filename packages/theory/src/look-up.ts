// Each of these throws or fails with `CorruptFile` if it comes to a damaged part of a restored context.
import { gets, type HOL, type HOLContext } from "@effect-hol/core"
import { getExtCtxt } from "@effect-hol/ext"
import type { Const } from "@effect-hol/kernel"
import { UnknownName } from "./errors.js"
import { sortedByName } from "./name-table.js"
import { constantIn, type DeclaredType, TheSignature, typeIn } from "./signature.js"

export function findType(context: HOLContext, name: string): DeclaredType | undefined {
  return typeIn(getExtCtxt(TheSignature, context), name)
}

/** The constant of this name in `context`, at its most general type. */
export function findConstant(context: HOLContext, name: string): Const | undefined {
  return constantIn(getExtCtxt(TheSignature, context), name)
}

function unknown(kind: "type" | "constant", name: string): never {
  throw new UnknownName(kind, name)
}

/** Fails with `UnknownName`. */
export function getType(name: string): HOL<DeclaredType> {
  return gets((context) => findType(context, name) ?? unknown("type", name))
}

/** The constant of this name, at its most general type. Fails with `UnknownName`. */
export function getConstant(name: string): HOL<Const> {
  return gets((context) => findConstant(context, name) ?? unknown("constant", name))
}

/** The types in force, by name. */
export const types: HOL<DeclaredType[]> = gets((context) =>
  sortedByName(getExtCtxt(TheSignature, context).types).map(([name]) => findType(context, name)!),
)

/** The constants in force, by name. */
export const constants: HOL<Const[]> = gets((context) =>
  sortedByName(getExtCtxt(TheSignature, context).constants).map(([name]) => findConstant(context, name)!),
)
