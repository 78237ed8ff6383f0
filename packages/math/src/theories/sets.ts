import { defineLibrary } from "@effect-hol/theory"
import { SetAlgebra } from "./sets/algebra.js"
import { SetComparison } from "./sets/comparison.js"
import { SetComprehensions } from "./sets/comprehensions.js"
import { SetFamilies } from "./sets/families.js"
import { SetFunctions } from "./sets/functions.js"
import { SetImages } from "./sets/images.js"
import { SetInclusion } from "./sets/inclusion.js"
import { SetIndexedFamilies } from "./sets/indexed-families.js"
import { SetIndexedProducts } from "./sets/indexed-products.js"
import { SetInsertion } from "./sets/insertion.js"
import { SetMembership } from "./sets/membership.js"
import { SetPairwise } from "./sets/pairwise.js"
import { SetProducts } from "./sets/products.js"
import { SetRestrictions } from "./sets/restrictions.js"

/** Sets, with the exports of each part. */
export const Sets = defineLibrary(
  "Sets",
  [
    SetMembership,
    SetInclusion,
    SetAlgebra,
    SetInsertion,
    SetComprehensions,
    SetImages,
    SetFamilies,
    SetIndexedFamilies,
    SetFunctions,
    SetProducts,
    SetRestrictions,
    SetIndexedProducts,
    SetPairwise,
    SetComparison,
  ],
  function* () {
    return {
      ...(yield* SetMembership),
      ...(yield* SetInclusion),
      ...(yield* SetAlgebra),
      ...(yield* SetInsertion),
      ...(yield* SetComprehensions),
      ...(yield* SetImages),
      ...(yield* SetFamilies),
      ...(yield* SetIndexedFamilies),
      ...(yield* SetFunctions),
      ...(yield* SetProducts),
      ...(yield* SetRestrictions),
      ...(yield* SetIndexedProducts),
      ...(yield* SetPairwise),
      ...(yield* SetComparison),
    }
  },
)
