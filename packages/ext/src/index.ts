/**
 * State extensions: typed values that live in a context, and so fork and roll back with it.
 *
 * @module
 */
export {
  ExtClass,
  ExtState,
  extStates,
  getExt,
  getExtCtxt,
  getExtNow,
  initValue,
  modifyExt,
  newExtension,
  putExt,
} from "./extension.js"
export { LazyTheorem } from "./lazy-theorem.js"
