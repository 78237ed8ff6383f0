// Ties the editor to the prover: the stepping buttons, and all that follows the cursor.
import { Editor } from "../editor/editor.js"
import { showProgress } from "../editor/marks.js"
import { nameAt } from "../editor/names.js"
import type { Channel } from "../model/channel.js"
import { Glossary } from "../model/glossary.js"
import { statusOf } from "../model/status.js"
import { Stepper } from "../model/stepper.js"
import type { ProverApi } from "../protocol.js"
import { ArticlePanel } from "./articles.js"
import { find, onClick, setEnabled, setText } from "./dom.js"
import { GoalsPanel } from "./goals.js"
import { complain } from "./notice.js"
import { panelColumns, showPanel } from "./tabs.js"

/** From the build, since listing them here would download their definitions. */
declare const CONSTANT_NAMES: readonly string[]

const LONGEST_WAIT_MILLISECONDS = 400

export class Workbench {
  readonly stepper: Stepper
  readonly editor: Editor
  readonly articles = new ArticlePanel(() => this.#changed())
  readonly #glossary: Glossary
  readonly #goals: GoalsPanel
  /** Shown in place of the usual status, until the next step or edit. */
  #news: string | undefined = "Loading the library…"
  #isDrawDue = false
  #nameAtCursor: string | undefined

  constructor(prover: Channel<ProverApi>, onEdit: (text: string) => void) {
    this.stepper = new Stepper(prover, () => this.#changed())
    this.#glossary = new Glossary(prover, this.stepper, CONSTANT_NAMES)
    this.#glossary
      .load()
      .catch(complain)
      .then(() => this.#tell(undefined))
    this.#goals = new GoalsPanel(this.stepper, prover)
    this.editor = new Editor(find("#editor"), this.#glossary, {
      edited: (text, at) => {
        this.stepper.edit(text, at)
        this.#tell(undefined)
        onEdit(text)
      },
      moved: () => this.#changed(),
    })
    onClick("#step", () => this.#move(() => this.stepper.forward()))
    onClick("#back", () => this.#move(async () => this.stepper.back()))
    onClick("#run-all", () => this.#move(() => this.stepper.runTo(Number.POSITIVE_INFINITY)))
    onClick("#to-cursor", () => this.#move(() => this.stepper.runTo(this.editor.cursor), false))
    onClick("#stop", () => {
      if (!this.stepper.isBusy && !this.articles.isBusy) return
      this.stepper.stop()
      this.articles.stop()
      this.#tell("Stopped")
    })
  }

  open(text: string): void {
    this.editor.show(text)
    this.stepper.edit(this.editor.text, 0)
  }

  /** The cursor follows, unless the user has moved it meanwhile. */
  async #move(run: () => Promise<void>, follow = true): Promise<void> {
    const { stepper, editor } = this
    const moves = editor.userMoves
    stepper.width = panelColumns()
    showPanel("goals")
    this.#tell(undefined)
    await run().catch(complain)
    const { failed, checkedTo } = stepper
    if (editor.userMoves !== moves) return
    if (failed !== undefined && (follow || editor.cursor < failed.from || editor.cursor > failed.to))
      editor.moveTo(failed.from + failed.outcome.error!.offset)
    else if (follow) editor.moveTo(checkedTo)
  }

  #tell(news: string | undefined): void {
    this.#news = news
    this.#changed()
  }

  /** Buttons change at once, and the rest with the next frame: a script may run many phrases in one. */
  #changed(): void {
    setEnabled("#stop", this.stepper.isBusy || this.articles.isBusy)
    setEnabled("#back", this.stepper.steps.length > 0)
    if (this.#isDrawDue) return
    this.#isDrawDue = true
    // Drawing a long script at every frame would slow its run.
    const { running, steps } = this.stepper
    const draw = (): number => requestAnimationFrame(() => this.#draw())
    if (running === undefined) draw()
    else setTimeout(draw, Math.min(steps.length, LONGEST_WAIT_MILLISECONDS))
  }

  #draw(): void {
    this.#isDrawDue = false
    this.editor.view.dispatch({ effects: showProgress.of(this.stepper) })
    setText(find("#status"), this.#news ?? statusOf(this.stepper))
    find("#status").classList.toggle("failed", this.stepper.failed !== undefined)
    this.#goals.update(this.editor.cursor)
    this.#describeName()
  }

  async #describeName(): Promise<void> {
    const name = nameAt(this.editor.view.state, this.editor.cursor)?.name
    if (name === this.#nameAtCursor) return
    this.#nameAtCursor = name
    const about = name && (await this.#glossary.about(name))
    if (name === this.#nameAtCursor) Object.assign(find("#about-name"), { hidden: !about, textContent: about ?? "" })
  }
}
