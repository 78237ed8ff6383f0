/**
 * For the other packages of effect-hol only. Any release may change it.
 *
 * @module
 */
export { destGabs, destLet, destList, destNumeral, destPair, destSetEnum, destString } from "./forms.js"
