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
  initValue,
  modifyExt,
  newExtension,
  putExt,
} from "./extension.js"
