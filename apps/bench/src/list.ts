import type { Benchmark } from "./benchmark.js"

/** Every benchmark by name. Each is loaded only to run, so that none warms up or weighs on another. */
export const BENCHMARKS: Readonly<Record<string, () => Promise<{ readonly run: Benchmark }>>> = {
  article: () => import("./benchmarks/article.js"),
  "article-scaling": () => import("./benchmarks/article-scaling.js"),
  library: () => import("./benchmarks/library.js"),
  problems: () => import("./benchmarks/problems.js"),
  package: () => import("./benchmarks/package.js"),
  playground: () => import("./benchmarks/playground.js"),
  replay: () => import("./benchmarks/replay.js"),
  rewriting: () => import("./benchmarks/rewriting.js"),
  service: () => import("./benchmarks/service.js"),
  state: () => import("./benchmarks/state.js"),
  syntax: () => import("./benchmarks/syntax.js"),
}
