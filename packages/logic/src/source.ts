/**
 * The libraries as proof scripts. Loading one proves it anew; the package's main module has their stored forms.
 *
 * @module
 */
export { Bool } from "./theories/bool.js"
export { Classical } from "./theories/classical.js"
export { Quantifiers } from "./theories/quantifiers.js"
