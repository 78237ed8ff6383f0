// The little language in which INTRO_TAC and its relatives name what they take apart.
import { failRule } from "@effect-hol/basics"

export type Destruct =
  | { readonly kind: "label"; readonly label: string }
  | { readonly kind: "and" | "or"; readonly first: Destruct; readonly rest: Destruct }
  | { readonly kind: "exists"; readonly name: string; readonly rest: Destruct }

/** A variable to introduce: the one called `bound`, or else the outermost. */
export interface Fix {
  readonly name: string
  readonly bound: string | undefined
}

export interface Fixes {
  readonly kind: "fix"
  readonly variables: readonly Fix[]
  /** Whether the remaining variables follow. */
  readonly all: boolean
}

export type Introduction = Fixes | Destruct | { readonly kind: "disjunct"; readonly position: number }

const NAME = /^[\w']+$/

/** Each method throws a rule failure, under the tactic's name, if the text is ill-formed. */
export class PatternReader {
  readonly #tokens: string[]

  constructor(
    private readonly tactic: string,
    private readonly text: string,
  ) {
    this.#tokens = (text.match(/[\w']+|->|\S/g) ?? []).reverse()
  }

  #refuse(wanted: string): never {
    const found = this.#tokens.at(-1) ?? "its end"
    return failRule(this.tactic, `the pattern ${JSON.stringify(this.text)} has ${found} where ${wanted} should be`)
  }

  #sees(test: RegExp): boolean {
    return test.test(this.#tokens.at(-1) ?? "")
  }

  #expect(token: string): void {
    if (!this.takes(token)) this.#refuse(token)
  }

  takes(token: string): boolean {
    return this.#tokens.at(-1) === token && this.#tokens.pop() !== undefined
  }

  name(): string {
    return this.#sees(NAME) ? this.#tokens.pop()! : this.#refuse("a name")
  }

  /** Gives `result` if all the text has been read. */
  finish<A>(result: A): A {
    return this.#tokens.length === 0 ? result : this.#refuse("its end")
  }

  destruct(): Destruct {
    const first = this.#conjunction()
    return this.takes("|") ? { kind: "or", first, rest: this.destruct() } : first
  }

  #conjunction(): Destruct {
    if (this.takes("@")) return this.#witnesses()
    const first = this.#atom()
    return this.#sees(/^[\w'+(@]/) ? { kind: "and", first, rest: this.#conjunction() } : first
  }

  #witnesses(): Destruct {
    const name = this.name()
    return { kind: "exists", name, rest: this.takes(".") ? this.destruct() : this.#witnesses() }
  }

  #atom(): Destruct {
    if (!this.takes("(")) return { kind: "label", label: this.takes("+") ? "+" : this.name() }
    const inner = this.destruct()
    this.#expect(")")
    return inner
  }

  fixes(): Fixes {
    const variables: Fix[] = []
    while (this.#sees(/^[\w'[]/)) {
      const renames = this.takes("[")
      const name = this.name()
      variables.push({ name, bound: !renames ? name : this.takes("/") ? this.name() : undefined })
      if (renames) this.#expect("]")
    }
    return { kind: "fix", variables, all: this.takes("*") }
  }

  introductions(): Introduction[] {
    const steps: Introduction[] = []
    do {
      if (this.takes("!")) steps.push(this.fixes())
      else if (!this.takes("#")) steps.push(this.destruct())
      else
        steps.push({
          kind: "disjunct",
          position: this.#sees(/^[1-9]\d*$/) ? Number(this.name()) : this.#refuse("a number"),
        })
    } while (this.takes(";"))
    return steps
  }
}
