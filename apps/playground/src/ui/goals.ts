// The Goals panel: the state at the cursor, and the theorems so far.
import { theoremsOf } from "../model/bindings.js"
import type { Channel } from "../model/channel.js"
import { counted } from "../model/counted.js"
import { routeTo } from "../model/route.js"
import type { Step, Stepper } from "../model/stepper.js"
import type { Binding, Goals, ProverApi } from "../protocol.js"
import { element, find } from "./dom.js"
import { andMore, goalList, named, term } from "./terms.js"

const MOST_LISTED = 100
/** The cursor must rest this long before tactics are run for it. */
const PEEK_DELAY_MILLISECONDS = 80

function valueCard({ name, type, text }: Binding): HTMLElement {
  return named(`${name} : ${type}`, text, "div")
}

function outcomeOf({ line, outcome }: Step, isLast: boolean, inside: Goals | undefined): HTMLElement[] {
  const { error, warnings, output, values, goals } = outcome
  const results = values.filter(({ name, type }) =>
    // The newest theorems head the list just below.
    name === "it" ? type !== "goalstack" && type !== "unit" : !(isLast && type === "thm"),
  )
  const isAboutGoals = goals !== undefined && (goals.count > 0 || values.some(({ type }) => type === "goalstack"))
  const after = isAboutGoals ? goalList(goals, `${error ? "before" : "after"} line ${line}`) : []
  const hint = element("p", "hint", "Name the theorem with ", element("code", "", "let NAME = top_thm();;"))
  return [
    ...(inside ? goalList(inside, "at the cursor") : []),
    ...(error ? [element("h2", "", "Error"), element("pre", "card bad", error.message)] : []),
    ...warnings.map(({ message }) => element("pre", "card wary", message)),
    ...(inside ? [] : after),
    ...(!inside && isAboutGoals && goals.count === 0 ? [hint] : []),
    ...(output === "" ? [] : [element("h2", "", "Output"), element("pre", "card", output)]),
    ...(results.length > 0 ? [element("h2", "", `Result of line ${line}`)] : []),
    ...results.slice(0, MOST_LISTED).map(valueCard),
  ]
}

function introduction(hasSteps: boolean): HTMLElement[] {
  const text = hasSteps
    ? "Move the cursor into the checked part to see the goals there."
    : "Press Step to check the script one phrase at a time, or Run all. Goals and theorems appear here."
  return [element("p", "hint", text)]
}

export class GoalsPanel {
  #shown: { step: Step | undefined; route: string | undefined; last: Step | undefined } | undefined
  #peekTimer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly stepper: Stepper,
    private readonly prover: Channel<ProverApi>,
  ) {}

  /** Only phrases that the user has run are looked into, so moving the cursor starts nothing new. */
  update(cursor: number): void {
    const { steps, failed, text, width } = this.stepper
    const tried = failed ? [...steps, failed] : steps
    const after = tried.findLastIndex(({ from }) => from <= cursor)
    const step = tried[after]
    const route = step && cursor < step.to ? routeTo(text.slice(step.from, step.to), cursor - step.from) : undefined
    const [before, now] = [this.#shown, { step, route: JSON.stringify(route), last: steps.at(-1) }]
    if (before !== undefined && before.step === step && before.route === now.route && before.last === now.last) return
    this.#shown = now
    if (before?.last !== now.last) this.#listTheorems()
    const draw = (inside?: Goals): void => {
      if (this.#shown === now)
        find("#at-cursor").replaceChildren(
          ...(step ? outcomeOf(step, step === now.last, inside) : introduction(steps.length > 0)),
        )
    }
    // From one point of a phrase to the next, the old goals stay until the new ones come.
    if (route === undefined || before?.step !== step) draw()
    clearTimeout(this.#peekTimer)
    if (route === undefined) return
    const peek = async (): Promise<Goals | undefined> =>
      this.#shown === now ? this.prover.call("peek", { ...route, after, width }) : undefined
    this.#peekTimer = setTimeout(
      () => this.stepper.whenCaughtUp(peek).then(draw, () => draw()),
      PEEK_DELAY_MILLISECONDS,
    )
  }

  #listTheorems(): void {
    const { steps } = this.stepper
    const theorems = theoremsOf(steps)
    const shown = theorems.slice(-MOST_LISTED).reverse()
    find("#theorems").hidden = theorems.length === 0
    find("#theorems h2 span").textContent = `${counted(theorems.length, "theorem")} so far`
    const more = andMore({ count: theorems.length, shown }).map((note) => element("li", "", note))
    find("#theorems ul").replaceChildren(...shown.map(({ name, text }) => named(name, text)), ...more)

    const assumed = steps.at(-1)?.outcome.assumed ?? []
    const heading = element("strong", "", `${counted(assumed.length, "statement")} assumed without proof`)
    const warning = element("div", "card wary", heading, ...assumed.slice(0, MOST_LISTED).map((each) => term(each)))
    find("#assumed").replaceChildren(...(assumed.length > 0 ? [warning] : []))
  }
}
