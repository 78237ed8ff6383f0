import { readFileSync } from "node:fs"
import { describe, expect, it } from "@effect/vitest"
import { standardAxiomName } from "@effect-hol/basics"
import type { Term, Type } from "@effect-hol/kernel"
import { Mathematics } from "@effect-hol/math"
import { parseTermIn } from "@effect-hol/syntax"
import { findTheorem, namedTheorems } from "@effect-hol/theory"
import * as Effect from "effect/Effect"

const rows = readFileSync(new URL("../../../../shared/hol-light/theorems.tsv", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split("\t") as [theory: string, name: string, statement: string])

const context = await Effect.runPromise(Mathematics.context)

function matchType(general: Type, own: Type, images: Map<Type, Type>): boolean {
  if (general.kind === "tyvar") return (images.get(general) ?? images.set(general, own).get(general)) === own
  return (
    own.kind === "tyapp" &&
    general.operator === own.operator &&
    general.args.every((arg, at) => matchType(arg, own.args[at]!, images))
  )
}

/** The list hides types, so ours may be an instance of what is read. */
function isInstance(listed: Term, own: Term, images = new Map<Type, Type>(), bound: [Term, Term][] = []): boolean {
  if (listed.kind === "comb" && own.kind === "comb") {
    return isInstance(listed.rator, own.rator, images, bound) && isInstance(listed.rand, own.rand, images, bound)
  }
  if (!matchType(listed.type, own.type, images)) return false
  if (listed.kind === "abs" && own.kind === "abs") {
    return isInstance(listed.body, own.body, images, [[listed.bvar, own.bvar], ...bound])
  }
  if (listed.kind === "const" && own.kind === "const") return listed.constant === own.constant
  if (listed.kind !== "var" || own.kind !== "var") return false
  const binder = bound.find(([left, right]) => left === listed || right === own)
  return binder === undefined ? listed.name === own.name : binder[0] === listed && binder[1] === own
}

describe("the listed theorems", () => {
  it("are all there to compare", () => {
    expect(rows).toHaveLength(1258)
  })

  it.each([...new Set(rows.map(([theory]) => theory))])("of %s have the listed statements", (theory) => {
    const faults = rows.flatMap(([own, name, statement]) => {
      if (own !== theory) return []
      const theorem = findTheorem(context, name)?.force()
      if (theorem === undefined) return [`${name} is missing`]
      const agrees = theorem.hyps.length === 0 && isInstance(parseTermIn(context, statement), theorem.concl)
      return agrees ? [] : [`${name} is ${theorem}`]
    })
    expect(faults).toEqual([])
  })

  it("are told from other statements", () => {
    const { concl } = findTheorem(context, "FST")!.force()
    expect(isInstance(parseTermIn(context, "!a b. FST (a,b) = a"), concl)).toBe(true)
    expect(isInstance(parseTermIn(context, "!y x. FST (x,y) = x"), concl)).toBe(false)
    expect(isInstance(parseTermIn(context, "!(x:num) y. FST (x,y) = x"), concl)).toBe(false)
  })

  it("rest on the three standard axioms", () => {
    const used = namedTheorems(context).flatMap(([, theorem]) => theorem.force().axioms)
    expect([...new Set(used)].map(standardAxiomName).sort()).toEqual(["choice", "extensionality", "infinity"])
  })
})
