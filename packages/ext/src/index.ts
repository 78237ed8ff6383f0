/**
 * State extensions: typed values that live in a context, and so fork and roll back with it.
 *
 * @module
 */

export {
  CorruptFile,
  DuplicateName,
  FileAccessError,
  MergeClash,
  MissingBase,
  MissingSchema,
  NewerVersion,
  NoRecordedProof,
  SavedContextError,
  SchemaMismatch,
  TruncatedFile,
  UnstorableValue,
} from "./errors.js"
export {
  type AnyExtension,
  ExtClass,
  type ExtOptions,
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
export { type Merge, mergeFields, mergeLists, mergeMaps, mergeSets } from "./merge.js"
export { type ExtSchema, type PlainData, plainData } from "./plain-data.js"
export type { KnownState } from "./saved/apply.js"
export { restoreContext, restoreContextFile, saveContext, saveContextFile, storedAxioms } from "./saved-context.js"
