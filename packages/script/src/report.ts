import { type Sequent, standardAxiomName } from "@effect-hol/basics"
import { SequentMap } from "@effect-hol/basics/internal"
import { attempt, evalHOLCtxt, type HOLError } from "@effect-hol/core"
import { showTogether } from "@effect-hol/syntax"
import { axioms } from "@effect-hol/theory"
import * as Effect from "effect/Effect"
import type { ScriptState } from "./state.js"

export interface Assumptions {
  /** How many distinct axioms the state's theorems depend on, the standard ones included. */
  readonly used: number
  /** The statements of those among them that are not extensionality, choice or infinity. */
  readonly nonStandard: readonly string[]
  /** What else `new_axiom` and `CHEAT_TAC` have asserted. No named theorem depends on it. */
  readonly unused: readonly string[]
}

/** What a state takes on trust, in the standard notation, which no script can change. Fails only for a damaged library. */
export function assumptionsOf(state: ScriptState): Effect.Effect<Assumptions, HOLError> {
  // Outside the state's context, whose notation the printer would follow.
  return Effect.flatMap(evalHOLCtxt(axioms, state.context), (asserted) =>
    attempt(() => {
      const seen = new SequentMap<true>()
      const distinct = (all: Iterable<Sequent>): Sequent[] => [...all].filter((axiom) => seen.set(axiom, true))
      const shown = (all: Sequent[]): string[] =>
        all.filter((axiom) => standardAxiomName(axiom) === undefined).map((axiom) => showTogether([axiom])[0]!)
      const used = distinct(new Set([...state.theorems.values()].flatMap((theorem) => theorem.axioms)))
      return { used: used.length, nonStandard: shown(used), unused: shown(distinct(asserted)) }
    }),
  )
}
