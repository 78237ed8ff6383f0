/**
 * For the other packages of effect-hol only. Any release may change it.
 *
 * @module
 */

export * from "./layers.js"
export { isMapByName } from "./shapes.js"
