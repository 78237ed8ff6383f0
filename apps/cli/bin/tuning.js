// V8 settings for the two long jobs. They change only speed, and were chosen by the `article` and `replay` benchmarks.

// Node 20 has one optimizing compiler, a slow one, and a check is over before it has caught up. So it is asked for
// plainer code. Other versions may not know these flags.
const PLAINER_CODE = "--max-inlined-bytecode-size-cumulative=300 --no-turbo-loop-peeling"

const SETTINGS = {
  // An article makes garbage fast and keeps little.
  articles: {
    collector: "--semi-space-growth-factor=16 --no-allocation-site-pretenuring --no-incremental-marking",
    compiler: PLAINER_CODE,
  },
  // A script makes a thousand functions warm and none hot.
  scripts: {
    collector: "--semi-space-growth-factor=16",
    compiler: `${PLAINER_CODE} --interrupt-budget=30000 --no-turbo-inline-array-builtins --max-inlined-bytecode-size=200`,
  },
}

/** Call it after the stored code is read, as V8 ties that to its flags. */
exports.tuneFor = (job) => {
  const { collector, compiler } = SETTINGS[job]
  require("node:v8").setFlagsFromString(
    process.versions.v8.startsWith("11.3.") ? `${collector} ${compiler}` : collector,
  )
}
