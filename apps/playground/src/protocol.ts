// What the page and its workers say to one another. All of it is plain data.

export interface GoalText {
  /** Oldest first. */
  readonly assumptions: readonly { readonly label: string; readonly statement: string }[]
  readonly conclusion: string
  readonly variables: readonly string[]
}

export interface Goals {
  readonly count: number
  /** The first of them. */
  readonly shown: readonly GoalText[]
}

export interface Remark {
  /** From the start of the phrase. */
  readonly offset: number
  readonly message: string
}

export interface Binding {
  readonly name: string
  readonly type: string
  readonly text: string
}

export interface PhraseOutcome {
  readonly error: Remark | undefined
  readonly warnings: readonly Remark[]
  readonly output: string
  readonly values: readonly Binding[]
  /** Undefined until a goal has been set. */
  readonly goals: Goals | undefined
  /** All that has been asserted without proof so far. */
  readonly assumed: readonly string[]
}

/** A way to a point inside a tactic. */
export interface Route {
  /** A quotation. Without one, the route starts from the first open goal. */
  readonly goal: string | undefined
  /** A text is a tactic to apply, and a number picks one of the goals that are left. */
  readonly moves: readonly (string | number)[]
}

export interface Found {
  readonly count: number
  readonly shown: readonly { readonly name: string; readonly statement: string }[]
}

interface InState {
  /** How many phrases come before. */
  readonly after: number
}

interface Printing {
  readonly width: number
}

export interface ProverApi {
  names(request: undefined): readonly string[]
  help(request: { readonly name: string }): string | undefined
  /** Forgets the states past `after`. The line and column are where the phrase starts. */
  step(
    request: InState & Printing & { readonly text: string; readonly line: number; readonly column: number },
  ): PhraseOutcome
  peek(request: InState & Printing & Route): Goals | undefined
  search(request: InState & Printing & { readonly query: string }): Found
  article(request: InState): Blob
}

export type Verdict =
  | {
      readonly ok: true
      readonly inferences: number
      readonly theorems: Statements
      readonly standardAxioms: number
      readonly assumptions: Statements
      readonly warnings: readonly string[]
    }
  | { readonly ok: false; readonly line: number; readonly message: string }

export interface Statements {
  readonly count: number
  readonly shown: readonly string[]
}

export interface CheckerApi {
  check(request: { readonly file: Blob }): Verdict
}

export type ToWorker = { readonly id: number; readonly method: string; readonly request: unknown } | "stop"

export type FromWorker =
  { readonly id: number; readonly reply: unknown } | { readonly id: number; readonly failure: string }

export type RequestOf<Method> = Method extends (request: infer Request) => unknown ? Request : never
export type ReplyOf<Method> = Method extends (request: never) => infer Reply ? Reply : never
