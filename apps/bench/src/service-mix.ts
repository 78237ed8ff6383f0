// Requests for the demo service, each with what its answer must be. All define the same few names, each in its own way.

export interface Answer {
  readonly status: number
  readonly theorems?: readonly { readonly name: string; readonly statement: string }[]
  readonly error?: { readonly kind: string; readonly message: string; readonly line?: number }
}

export interface Trial {
  /** A `probe` uses what only other requests have defined, so a wrong answer to it is a leak. */
  readonly sort: "valid" | "wrong" | "endless" | "probe"
  readonly script: string
  readonly isRight: (answer: Answer) => boolean
}

type Maker = (n: number) => Trial

function accepted(sort: Trial["sort"], phrases: readonly string[], statement: string): Trial {
  const isRight = ({ status, theorems }: Answer): boolean =>
    status === 200 && theorems?.at(-1)?.statement === `|- ${statement}`
  return { sort, script: phrases.join(";;\n"), isRight }
}

/** It must be the last phrase that fails, though time may run out in any. */
function rejected(sort: Trial["sort"], phrases: readonly string[], kind: string, says: string): Trial {
  const isRight = ({ status, error }: Answer): boolean =>
    status === 422 &&
    error?.kind === kind &&
    error.message.includes(says) &&
    (sort === "endless" || (error.line ?? phrases.length) === phrases.length)
  return { sort, script: phrases.join(";;\n"), isRight }
}

const secret = (n: number): string => `let secret = new_definition \`secret = ${n}\``
const proof = (claim: string, tactic: string): string => `let CLAIM = prove(\`${claim}\`, ${tactic})`
const proves = (phrases: string[], claim: string, tactic: string): Trial =>
  accepted("valid", [...phrases, proof(claim, tactic)], claim)

const VALID: readonly Maker[] = [
  (n) => proves([secret(n)], `secret + 1 = ${n + 1}`, "REWRITE_TAC[secret] THEN ARITH_TAC"),
  (n) =>
    proves(
      [`let steps = define \`steps 0 = 0 /\\ steps (SUC k) = steps k + ${n}\``],
      `!k${n}. steps k${n} = ${n} * k${n}`,
      "INDUCT_TAC THEN ASM_REWRITE_TAC[steps] THEN ARITH_TAC",
    ),
  (n) =>
    proves(
      [`let shape_INDUCT, shape_RECURSION = define_type "shape = Dot | Ring${n} num shape"`],
      `!r s. ~(Dot = Ring${n} r s)`,
      'REWRITE_TAC[distinctness "shape"]',
    ),
  (n) =>
    proves(
      [`let rules, induct, cases = new_inductive_definition \`good ${n} /\\ (!k. good k ==> good (SUC k))\``],
      `good (SUC ${n})`,
      "MESON_TAC[rules]",
    ),
  (n) =>
    proves(
      ['parse_as_infix("joins", (12, "right"))', secret(n), "extend_basic_rewrites [secret]"],
      `secret = ${n}`,
      "REWRITE_TAC[]",
    ),
  (n) =>
    proves(
      [
        `let own${n} = new_definition \`own${n} (s:T${n}->bool) = s UNION s\``,
        `GEN_BETA_CONV \`(\\(CONS h t). h) [x:T${n}]\``,
      ],
      `!s. own${n} s SUBSET s`,
      `REWRITE_TAC[own${n}] THEN SET_TAC[]`,
    ),
]

const WRONG: readonly Maker[] = [
  (n) =>
    rejected(
      "wrong",
      [secret(n), proof(`secret = ${n + 1}`, "REWRITE_TAC[secret] THEN ARITH_TAC")],
      "failure",
      "ARITH",
    ),
  (n) => rejected("wrong", [secret(n), secret(n + 1)], "failure", "secret"),
  (n) => rejected("wrong", [secret(n), "let CLAIM = (secret"], "syntax", ""),
  (n) => rejected("wrong", [secret(n), proof(`secret < ${n}`, "CHEAT_TAC")], "assumption", `secret < ${n}`),
  (n) => rejected("wrong", [secret(n), 'needs "package.json"'], "file", "may not read files"),
]

const BINDING = "!secret steps good Dot joins. secret \\/ steps \\/ good \\/ Dot \\/ joins \\/ T"

const PROBES: readonly Maker[] = [
  () => rejected("probe", ["let CLAIM = secret"], "name", "secret"),
  // Where none of these is a constant or an infix, they are variables, which can be bound.
  () => accepted("probe", [proof(BINDING, "REWRITE_TAC[]")], BINDING),
  () => rejected("probe", ['get_type_arity "shape"'], "failure", "shape"),
  (n) => rejected("probe", [secret(n), proof(`secret = ${n}`, "REWRITE_TAC[]")], "failure", "secret"),
]

const ENDLESS: readonly Maker[] = [
  "while true do () done",
  "let rec spin k = try spin2 k with _ -> spin k and spin2 k = spin2 k in spin 0",
  proof("T", "funpow 100 (fun t -> t THEN t) ALL_TAC"),
  "for k = 1 to 1000000000 do ignore (NUM_REDUCE_CONV (mk_binop `( * )` (mk_small_numeral k) `1234567`)) done",
].map(
  (phrase) =>
    (n: number): Trial =>
      rejected("endless", [secret(n), phrase], "limit", "the time limit"),
)

/** The same requests for the same seed. One in `endlessEvery` does not end, and with 0 none is like that. */
export function mixOf(count: number, seed: number, endlessEvery: number): Trial[] {
  const kinds = [...VALID, ...VALID, ...WRONG, ...PROBES]
  let state = seed
  const below = (bound: number): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return (state >>> 8) % bound
  }
  return Array.from({ length: count }, (_, index) => {
    const n = seed * 100_000 + index
    const turn = (index + 1) / endlessEvery
    return (Number.isInteger(turn) ? ENDLESS[turn % ENDLESS.length]! : kinds[below(kinds.length)]!)(n)
  })
}
