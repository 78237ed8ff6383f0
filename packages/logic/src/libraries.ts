// The libraries as the build stored them. Their scripts are imported as types only, so none of them is loaded.
import { storedLibrary } from "@effect-hol/theory"
import { TheBasics } from "./rewriting/basic-rewrites.js"
import type * as Source from "./source.js"

const known = { extensions: [TheBasics] }

/** The connectives and their definitions. It asserts no axiom. */
export const Bool = storedLibrary<typeof Source.Bool>("Bool", [], () => import("./generated/Bool.js"), known)

const Propositions = storedLibrary("Propositions", [Bool], () => import("./generated/Propositions.js"), known)

/** The intuitionistic laws of equality, the connectives and the quantifiers. It asserts no axiom. */
export const Quantifiers = storedLibrary<typeof Source.Quantifiers>(
  "Quantifiers",
  [Propositions],
  () => import("./generated/Quantifiers.js"),
  known,
)

const Choice = storedLibrary("Choice", [Quantifiers], () => import("./generated/Choice.js"), known)
const ClassicalLaws = storedLibrary("ClassicalLaws", [Choice], () => import("./generated/ClassicalLaws.js"), known)
const Conditionals = storedLibrary("Conditionals", [ClassicalLaws], () => import("./generated/Conditionals.js"), known)

/** All of Boolean and classical logic. It asserts the axioms of extensionality and choice. */
export const Classical = storedLibrary<typeof Source.Classical>(
  "Classical",
  [Conditionals],
  () => import("./generated/Classical.js"),
  known,
)
