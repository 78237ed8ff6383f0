import { accessSync, constants, statSync } from "node:fs"
import { checkPackage, withShownNames } from "@effect-hol/opentheory"
import * as Effect from "effect/Effect"
import { orUnreadable } from "../input.js"
import { progressBar } from "../progress.js"
import type { Checker } from "./file.js"
import { accepted, rejected } from "./opentheory.js"

export const checkPackageFile: Checker = ({ file, repo, strict }) =>
  orUnreadable(() => {
    accessSync(file, constants.R_OK)
    if (!statSync(file).isFile()) throw new Error("it is not a regular file")
  }).pipe(
    Effect.zipRight(progressBar(file)),
    Effect.flatMap((onProgress) =>
      Effect.matchEffect(checkPackage(file, { repo, onProgress }), {
        onFailure: (error) => rejected(file, error),
        onSuccess: (checked) =>
          accepted(file, checked, strict, (statement) => withShownNames(checked.shows, statement)),
      }),
    ),
    Effect.scoped,
  )
