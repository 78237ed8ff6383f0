// Terms, theorems and goals as elements.
import { counted } from "../model/counted.js"
import { newMode, tokensOf } from "../model/tokens.js"
import type { Goals, GoalText } from "../protocol.js"
import { element } from "./dom.js"

export function term(text: string, className = ""): HTMLElement {
  const parts = tokensOf(text, newMode(true)).map(({ kind, text }) =>
    kind === "logic" ? element("span", "logic", text) : text,
  )
  const made = element("pre", className, ...parts)
  made.normalize()
  return made
}

export function named(name: HTMLElement | string, statement: string, tag: "li" | "div" = "li"): HTMLElement {
  return element(tag, "card", typeof name === "string" ? element("span", "name", name) : name, term(statement))
}

function goal({ variables, assumptions, conclusion }: GoalText, at: number): HTMLElement {
  const rows = assumptions.flatMap(({ label, statement }, number) => [
    element("span", "", label || String(number)),
    term(statement),
  ])
  return element(
    "div",
    at === 0 ? "card goal first-goal" : "card goal",
    ...(variables.length > 0 ? [element("div", "variables", variables.join(", "))] : []),
    ...(rows.length > 0 ? [element("div", "sequent", ...rows)] : []),
    term(conclusion, "conclusion"),
  )
}

export function andMore({ count, shown }: { count: number; shown: readonly unknown[] }): HTMLElement[] {
  return count > shown.length ? [element("p", "hint", `and ${count - shown.length} more`)] : []
}

/** `where` ends the heading. */
export function goalList(goals: Goals, where: string): HTMLElement[] {
  if (goals.count === 0) return [element("p", "card good", `No goals left ${where}.`)]
  return [element("h2", "", `${counted(goals.count, "goal")} ${where}`), ...goals.shown.map(goal), ...andMore(goals)]
}
