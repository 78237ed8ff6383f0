// Calls of built-ins on a host's behalf. They do not go through names, which a script may have bound anew.
import * as Effect from "effect/Effect"
import { BUILTINS, valueOfBuiltin } from "./builtins/table.js"
import type { ScriptError } from "./errors.js"
import { mistake } from "./evaluation/signals.js"
import type { Value } from "./evaluation/values.js"
import type { Expression, Item } from "./language/ast.js"
import { applied, constant, step } from "./language/expressions.js"
import type { Phrase } from "./language/phrases.js"
import type { PhraseLimits } from "./phrase.js"
import { type PhraseResult, runAdapted } from "./script.js"
import type { ScriptState } from "./state.js"

function calling(name: string, argument: Expression): Item[] {
  const callee = constant(valueOfBuiltin(BUILTINS.get(name)!), argument.place)
  return [{ kind: "expression", value: applied(callee, argument) }]
}

/** Takes a phrase for a tactic to apply to the first goal. */
export function asTactic(phrase: Phrase): Phrase {
  const parse = (): Item[] => {
    const [item, ...others] = phrase.parse()
    if (item?.kind === "expression" && others.length === 0) return calling("e", step(item.value))
    return mistake("syntax", "expected a tactic, but found a definition")
  }
  return { ...phrase, parse }
}

/** The state is not changed. */
export function ask(
  state: ScriptState,
  name: string,
  argument: Value,
  limits: PhraseLimits = {},
): Effect.Effect<PhraseResult, ScriptError> {
  return Effect.gen(function* () {
    const results: PhraseResult[] = []
    yield* runAdapted(
      state,
      { file: `<${name}>`, text: name },
      { ...limits, echo: true, onPhrase: (result) => Effect.sync(() => void results.push(result)) },
      (phrase) => ({ ...phrase, parse: () => calling(name, constant(argument, phrase.place)) }),
    )
    return yield* results[0]!.error ?? Effect.succeed(results[0]!)
  })
}

/** The type of a name, and what it stands for. Fails for an unknown name, and says which are near. */
export function help(state: ScriptState, name: string): Effect.Effect<string, ScriptError> {
  return Effect.map(ask(state, "help", name), ({ output }) => output.trimEnd())
}
