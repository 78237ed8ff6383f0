/**
 * Helpers on kernel values that need no context and no defined constant. Nothing here is trusted.
 *
 * @module
 */
export * from "./equality.js"
export * from "./failure.js"
export * from "./sequents.js"
export * from "./standard-axioms.js"
export * from "./symbols.js"
export * from "./terms.js"
