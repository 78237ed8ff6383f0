// Compares access-control policies in concurrent proof computations over one shared theory.
import { attempt, type HOLError, putStrLnHOL } from "@effect-hol/core"
import { EQ_MP, type Theorem } from "@effect-hol/kernel"
import { Classical, hol, PURE_REWRITE_CONV, SYM } from "@effect-hol/logic"
import { auto } from "@effect-hol/provers"
import { parseTerm } from "@effect-hol/syntax"
import { defineAs, defineLibrary } from "@effect-hol/theory"
import * as Effect from "effect/Effect"

/** What is known of a request to change a document. */
const REQUEST = "admin owner editor suspended locked"

const rules = {
  // Denials first, as a gateway checks them.
  gateway: hol`if suspended then F else if admin then T else ~locked /\ (owner \/ editor)`,
  // The same policy, written as a list of grants.
  grants: hol`admin /\ ~suspended \/ owner /\ ~(suspended \/ locked) \/ editor /\ ~locked /\ ~suspended`,
  // A tidier list of grants, with a mistake.
  proposal: hol`~suspended /\ (admin \/ owner \/ editor /\ ~locked)`,
}

type Policy = keyof typeof rules

const Policies = defineLibrary("Policies", [Classical], function* () {
  const definitions: Theorem[] = []
  for (const [name, rule] of Object.entries(rules)) {
    definitions.push(yield* defineAs(name, yield* parseTerm(`\\${REQUEST}. ${rule}`)))
  }
  return { definitions }
})

// This asks for the library and not for Theory, so any number of comparisons can share one context.
const compare = (first: Policy, second: Policy) =>
  Effect.gen(function* () {
    const { definitions } = yield* Policies
    const { BETA_THM } = yield* Classical
    const claim = yield* parseTerm(`!${REQUEST}. ${first} ${REQUEST} <=> ${second} ${REQUEST}`)
    const unfolded = yield* attempt(() => PURE_REWRITE_CONV([...definitions, BETA_THM])(claim))
    const answer = yield* auto(unfolded.rhs!)
    if (answer.status === "unknown") return `${first} and ${second} could not be compared`
    if (answer.status === "proved") return `${first} and ${second} agree:\n${EQ_MP(SYM(unfolded), answer.theorem)}`
    const request = REQUEST.split(" ").filter((fact) => answer.counterexample[fact] === "T")
    return `${first} and ${second} differ on the request: ${request.join(", ")}`
  })

export const accessControl: Effect.Effect<void, HOLError> = Effect.all(
  [compare("gateway", "grants"), compare("gateway", "proposal")],
  { concurrency: "unbounded" },
).pipe(
  Effect.timeout("10 seconds"),
  Effect.catchTag("TimeoutException", () => Effect.succeed(["the comparisons took too long"])),
  Effect.flatMap((verdicts) => putStrLnHOL(verdicts.join("\n"))),
  Effect.provide(Policies.layer),
)
