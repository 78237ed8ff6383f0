// Shows in the editor what is checked, what is running, and what is wrong.
import { type Range, StateEffect, StateField, type Text } from "@codemirror/state"
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view"
import type { Step, Stepper } from "../model/stepper.js"
import type { Remark } from "../protocol.js"
import { element } from "../ui/dom.js"

const MOST_LINES = 8
const MOST_CHARACTERS = 600

class Message extends WidgetType {
  constructor(
    readonly kind: string,
    readonly text: string,
  ) {
    super()
  }

  override eq({ kind, text }: Message): boolean {
    return kind === this.kind && text === this.text
  }

  toDOM(): HTMLElement {
    const start = this.text.slice(0, MOST_CHARACTERS).split("\n").slice(0, MOST_LINES).join("\n")
    return element("div", this.kind, start === this.text ? start : `${start} …`)
  }
}

function remarked(doc: Text, step: Step, kind: string, { offset, message }: Remark): Range<Decoration>[] {
  const from = Math.min(step.from + offset, step.to - 1)
  const line = doc.lineAt(from)
  const length = /^(`[^`]*`|[\w']+|;;)?/.exec(doc.sliceString(from, line.to))![0].length || 1
  return [
    Decoration.mark({ class: `at-${kind}` }).range(from, from + length),
    Decoration.widget({ widget: new Message(kind, message), block: true, side: 1 }).range(line.to),
  ]
}

const checkedLine = Decoration.line({ class: "checked-line" })

/** Whole lines, and the start of one that has more after the last checked phrase. */
function checked(doc: Text, end: number): Range<Decoration>[] {
  if (end === 0) return []
  const last = doc.lineAt(end)
  const isWhole = doc.sliceString(end, last.to).trim() === ""
  const lines = Array.from({ length: last.number - Number(!isWhole) }, (_, at) =>
    checkedLine.range(doc.line(at + 1).from),
  )
  return isWhole ? lines : [...lines, Decoration.mark({ class: "checked-part" }).range(last.from, end)]
}

function decorationsOf(doc: Text, { steps, checkedTo, running, failed }: Stepper): DecorationSet {
  const warnings = steps.flatMap((step) =>
    step.outcome.warnings.flatMap((each) => remarked(doc, step, "warning", each)),
  )
  const error = failed ? remarked(doc, failed, "error", failed.outcome.error!) : []
  const busy = running ? [Decoration.mark({ class: "running" }).range(running.from, running.to)] : []
  return Decoration.set([...checked(doc, checkedTo), ...warnings, ...error, ...busy], true)
}

export const showProgress = StateEffect.define<Stepper>()

export const marks: StateField<DecorationSet> = StateField.define({
  create: () => Decoration.none,
  update(decorations, { effects, changes, newDoc }): DecorationSet {
    const progress = effects.find((effect) => effect.is(showProgress))
    return progress ? decorationsOf(newDoc, progress.value) : decorations.map(changes)
  },
  provide: (field) => EditorView.decorations.from(field),
})
