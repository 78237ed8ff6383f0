import { destForall, FIRST_X_ASSUM, MP_TAC, onGoal, SPEC, type Tactic, termInGoal } from "@effect-hol/logic"

/** Makes an antecedent of the newest assumption that can be specialised to these values, which are read in the goal. */
export function assumptionAt(...values: string[]): Tactic {
  return FIRST_X_ASSUM((general) =>
    onGoal("assumptionAt", (goal) =>
      MP_TAC(
        values.reduce((rest, value) => SPEC(termInGoal(goal, value, destForall(rest.concl)[0].type), rest), general),
      ),
    ),
  )
}
