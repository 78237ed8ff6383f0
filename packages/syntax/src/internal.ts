/**
 * For the other packages of effect-hol only. Any release may change it.
 *
 * @module
 */

export {
  tryDestGabs,
  tryDestLet,
  tryDestList,
  tryDestNumeral,
  tryDestPair,
  tryDestSetEnum,
  tryDestString,
} from "./forms.js"
