/**
 * OpenTheory, the format in which HOL provers exchange proofs.
 *
 * @module
 */
export { LIMITS } from "./article/limits.js"
export { type Article, type ArticleOptions, type ArticleSource, checkArticle, type Warning } from "./article/read.js"
export { ArticleError, type ArticlePosition, OpenTheoryError } from "./errors.js"
