/**
 * For the other packages of effect-hol only. Any release may change it.
 *
 * @module
 */
// Unlike their public namesakes, these give undefined for a term of another form.
export { destGabs, destLet, destList, destNumeral, destPair, destSetEnum, destString } from "./forms.js"
