import { expect, it } from "@effect/vitest"
import { evalHOLCtxt } from "@effect-hol/core"
import { ScriptError } from "@effect-hol/script"
import { parseTerm } from "@effect-hol/syntax"
import * as Effect from "effect/Effect"
import * as FastCheck from "effect/FastCheck"
import { ENTRIES } from "../dist/builtins/table.js"
import { signatureOf } from "../dist/evaluation/signature.js"
import { run, start } from "./support/run.js"

const sample = (arbitrary, numRuns) => FastCheck.sample(arbitrary, { seed: 7, numRuns })

/** A JavaScript error that leaks shows in the message. */
const LEAK = /TypeError|RangeError|ReferenceError|\bundefined\b(?! expects)|\[object /

async function faultsOf(texts) {
  const faults = []
  for (const text of texts) {
    const { errors } = await run(text, { timeout: 200 })
    const sound = (error) =>
      error instanceof ScriptError && error.line >= 1 && error.column >= 1 && !LEAK.test(error.reason)
    for (const error of errors) if (!sound(error)) faults.push(`${text} => ${error.reason}`)
  }
  return faults
}

/** The text with a few stretches replaced. */
function mutations(text, pieces) {
  const edit = FastCheck.tuple(FastCheck.nat(text.length), FastCheck.nat(4), FastCheck.constantFrom("", ...pieces))
  return FastCheck.array(edit, { minLength: 1, maxLength: 3 }).map((edits) =>
    edits.reduce((changed, [at, length, piece]) => changed.slice(0, at) + piece + changed.slice(at + length), text),
  )
}

const SCRIPT = `type t = Leaf | Node of t * int;; (* a "comment" *)
let rec f (x, l) = match l with [] | [_] -> x | h::t when h > 0 -> f (x + h, t) | _ -> failwith "no";;
let r = ref [Some (Node (Leaf, 1))] in try r := tl !r; f (0, 1--3) with Failure s -> String.length s;;
let T1 = prove(\`!p q. p /\\ q ==> q\`, REPEAT GEN_TAC THEN DISCH_THEN (fun th -> ACCEPT_TAC (CONJUNCT2 th)));;`

it("a damaged script gives only typed errors", async () => {
  const pieces = [
    ..."`\"'()[];,|_-!#{.\\\n\0é😀",
    "(*",
    "*)",
    ";;",
    " let ",
    " in ",
    " fun ",
    "->",
    " 0 ",
    " None ",
    " as ",
  ]
  expect((await run(SCRIPT)).errors).toEqual([])
  expect(await faultsOf(sample(mutations(SCRIPT, pieces), 400))).toEqual([])
})

const EXAMPLES = {
  term: ["`x:num`", "`1`", "`T`", "`\\x:A. x`", "`!n. n + 0 = n`", "`p /\\ q`", "`SUC`", "`[1; 2]`"],
  thm: ["TRUTH", "ADD_SYM", "(ASSUME `p:bool`)", "(REFL `1`)", "num_RECURSION", "(ASSUME `?x. x < 1`)"],
  hol_type: ["aty", "`:num`", "`:A->bool`"],
  string: ['""', '"x"', '"num"', '"__proto__"', '"constructor"', '"lr"'],
  int: ["0", "2", "(-1)"],
  num: ["num_0", "num_10", "(Int (-3))"],
  bool: ["true", "false"],
  unit: ["()"],
  conv: ["ALL_CONV", "NO_CONV", "(K TRUTH)", "SYM_CONV"],
  tactic: ["ALL_TAC", "STRIP_TAC", "(fun _ -> null_meta, [], fun _ l -> hd l)"],
  thm_tactic: ["MP_TAC", "ACCEPT_TAC"],
  goal: ["([], `!n. n < 1 ==> T`)", '(["a", ASSUME `p:bool`], `?x:num. p`)', "([], `1`)"],
  instantiation: ["null_inst"],
}
const ANYTHING = [...Object.values(EXAMPLES).flat(), "[]", "[[1]]", "(1, 2)", "None", "(ref 1)", "Exit", "I", "fst"]

function argumentsFor(type) {
  const any = FastCheck.constantFrom(...ANYTHING)
  if (Object.hasOwn(EXAMPLES, type.text)) return FastCheck.constantFrom(...EXAMPLES[type.text])
  if (type.kind === "list")
    return FastCheck.array(argumentsFor(type.item), { maxLength: 2 }).map((items) => `[${items.join("; ")}]`)
  if (type.kind === "tuple")
    return FastCheck.tuple(...type.items.map(argumentsFor)).map((items) => `(${items.join(", ")})`)
  return type.kind === "function" ? argumentsFor(type.range).map((result) => `(fun _ -> ${result})`) : any
}

it("built-ins give only typed errors, whatever their arguments", async () => {
  const domains = (type) => (type.kind === "function" ? [type.domain, ...domains(type.range)] : [])
  const calls = ENTRIES.filter(
    ({ name }) => !["while", "to", "downto", "repeat", "splitlist", "rev_splitlist", "striplist"].includes(name),
  ).flatMap(({ name, type }) =>
    sample(FastCheck.tuple(...domains(signatureOf(type)).map(argumentsFor)), 5).map(
      (args) => `( ${name} ) ${args.join(" ")}`,
    ),
  )
  expect(await faultsOf(new Set(calls))).toEqual([])
}, 120_000)

it("a damaged term gives only typed errors", async () => {
  const term = '!f:A->num s. (let x,y = 1,"a" in if x IN {n | n < 0x2} then [x; 2] else []) = (\\(a,b). @l. T) (f, s)'
  const texts = sample(
    mutations(term, [..."()[]{}\\.,;:|\"'`!?@ \n\0é😀", "//", " if ", " let ", " match ", "->"]),
    1500,
  )
  const failures = Effect.partition(texts, (text) => parseTerm(text, { onWarning: () => {} }))
  const [errors, terms] = await Effect.runPromise(evalHOLCtxt(failures, start.context))
  expect(terms.length).toBeGreaterThan(0)
  expect(new Set(errors.map(({ _tag }) => _tag))).toEqual(new Set(["ParseError", "TypeClash"]))
})
