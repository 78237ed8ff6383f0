// The panel that checks articles. Each has a worker of its own, which is ended to free its memory.
import { Stopped } from "../model/channel.js"
import { counted } from "../model/counted.js"
import { LIMITS, megabytes } from "../model/limits.js"
import type { CheckerApi, Statements, Verdict } from "../protocol.js"
import { element, find } from "./dom.js"
import { showPanel } from "./tabs.js"
import { andMore, term } from "./terms.js"
import { channelTo } from "./workers.js"

function listed(heading: string, statements: Statements): HTMLElement[] {
  if (statements.count === 0) return []
  return [element("h2", "", heading), ...statements.shown.map((each) => term(each, "card")), ...andMore(statements)]
}

export class ArticlePanel {
  readonly #checker = channelTo<CheckerApi>("checker")
  #file: File | undefined

  constructor(private readonly onChange: () => void) {}

  get isBusy(): boolean {
    return this.#file !== undefined
  }

  stop(): void {
    this.#checker.end()
  }

  async check(file: File): Promise<void> {
    this.stop()
    this.#file = file
    showPanel("article")
    this.#show(file, "", "checking…")
    this.onChange()
    try {
      if (file.size > LIMITS.articleBytes) {
        const limit = megabytes(LIMITS.articleBytes)
        throw new Error(`it is too large, at ${megabytes(file.size)}. The limit here is ${limit}; ehol check has none`)
      }
      this.#showVerdict(file, await this.#checker.call("check", { file }))
    } catch (error) {
      this.#show(file, error instanceof Stopped ? "" : "bad", `not checked: ${(error as Error).message}.`)
    }
    if (this.#file !== file) return
    this.#file = undefined
    this.stop()
    this.onChange()
  }

  #show(file: File, tone: string, summary: string, ...details: readonly HTMLElement[]): void {
    if (this.#file !== file) return
    Object.assign(find("#verdict-summary"), { className: `card ${tone}`, textContent: `${file.name}: ${summary}` })
    find("#verdict").replaceChildren(...details)
  }

  #showVerdict(file: File, verdict: Verdict): void {
    if (!verdict.ok) {
      this.#show(file, "bad", `rejected at line ${verdict.line}.`, element("pre", "card", verdict.message))
      return
    }
    const { theorems, assumptions, standardAxioms, inferences, warnings } = verdict
    const others = assumptions.count > 0 ? ` and ${counted(assumptions.count, "unproved assumption")}` : ""
    const basis = `${counted(standardAxioms, "standard axiom")}${others}`
    this.#show(
      file,
      assumptions.count > 0 || theorems.count === 0 ? "wary" : "good",
      `ok, ${counted(theorems.count, "theorem")} from ${basis}, in ${counted(inferences, "inference")}.`,
      ...warnings.map((warning) => element("pre", "card wary", warning)),
      ...listed("Assumed without proof", assumptions),
      ...listed("Theorems", theorems),
    )
  }
}
