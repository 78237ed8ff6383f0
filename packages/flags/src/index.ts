/**
 * Benign flags: Boolean settings that steer parsing, printing and tracing. They cannot affect what is provable, so
 * proof computations may change them too.
 *
 * @module
 */
export {
  BenignFlag,
  FlagDebug,
  getBenignFlag,
  getBenignFlagCtxt,
  initFlagValue,
  newFlag,
  setBenignFlag,
  unsetBenignFlag,
  withFlag,
} from "./flags.js"
