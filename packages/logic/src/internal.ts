/**
 * For the other packages of effect-hol only. Any release may change it.
 *
 * @module
 */
export { findMatch } from "./matching/instantiate.js"
export { compareTerms } from "./rewriting/term-order.js"
export { standardAxiom } from "./rules/classical.js"
export { restate } from "./rules/equality.js"
export { instanceAt, proFormaFor } from "./rules/pro-forma.js"
export { freesByLastUse, subterms } from "./subterms.js"
export { goalFrees } from "./tactics/goal.js"
export { named } from "./tactics/primitive.js"
export { andThen, call, mapFailure } from "./tactics/running.js"
