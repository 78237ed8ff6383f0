/**
 * The hook through which `@effect-hol/syntax` makes kernel values print in HOL notation. Printing is not trusted.
 *
 * @module
 */
export { installDisplay, type KernelValue } from "./internal/show.js"
