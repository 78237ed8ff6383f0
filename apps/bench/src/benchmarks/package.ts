// The standard library as a tree of packages, against the same as one article.
import { checkBase, writeBase } from "../articles.js"
import { type Setup, sharedFile } from "../benchmark.js"
import { timeProcesses } from "../measure.js"
import { ratio } from "../report.js"

export function run(setup: Setup): void {
  const { article, tree } = timeProcesses(setup, {
    article: checkBase(writeBase(setup)),
    tree: checkBase(sharedFile(setup, "opentheory/theories/base/base.thy")),
  })
  ratio("time for base.thy against base.art", tree.seconds / article.seconds, { atMost: 2 })
}
