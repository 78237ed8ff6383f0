import { expect, it } from "@effect/vitest"
import { boolType, mkFunType, mkVar, mkVarType, REFL } from "@effect-hol/kernel"
import { TypeInstances } from "../dist/article/instances.js"

it("remembers an instance only for its own theorem, variable and type", () => {
  const [A, B] = [mkVarType("A"), mkVarType("B")]
  const [f, g] = ["f", "g"].map((name) => REFL(mkVar(name, mkFunType(A, B))))
  const instances = new TypeInstances()
  const first = instances.of([[A, boolType]], f)
  expect(instances.of([[A, boolType]], f)).toBe(first)
  expect(first.lhs).toBe(mkVar("f", mkFunType(boolType, B)))
  expect(instances.of([[A, boolType]], g).lhs).toBe(mkVar("g", mkFunType(boolType, B)))
  expect(instances.of([[B, boolType]], f).lhs).toBe(mkVar("f", mkFunType(A, boolType)))
  expect(instances.of([[A, B]], f).lhs).toBe(mkVar("f", mkFunType(B, B)))
})
