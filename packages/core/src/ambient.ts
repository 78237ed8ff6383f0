// Rules and conversions are plain functions, yet some depend on the context: rewriting uses its basic rewrites, and
// arithmetic its lemmas. Effect knows which fiber is running, so they find it there, and nothing is kept globally.
import { ctxtBase, type HOLContext } from "./context.js"
import { ambientView, tick, visibleState } from "./internal/running.js"
import { ContextValue } from "./internal/state.js"

/** `get` for synchronous code: the context of the `HOL` computation that called it, or `ctxtBase` outside one. */
export function contextNow(): HOLContext {
  const view = ambientView()
  return view === undefined ? ctxtBase : (new ContextValue(visibleState(view)) as unknown as HOLContext)
}

function tickNow(counter: "termCounter" | "typeCounter"): number | undefined {
  const view = ambientView()
  return view && tick(view, counter)
}

/** `tickTermCounter` for synchronous code. Outside a `HOL` computation there is no counter, and it gives undefined. */
export function tickTermCounterNow(): number | undefined {
  return tickNow("termCounter")
}

/** As `tickTermCounterNow`, for the type counter. */
export function tickTypeCounterNow(): number | undefined {
  return tickNow("typeCounter")
}
