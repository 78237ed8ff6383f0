import { expect, it } from "@effect/vitest"
import { withBudget } from "@effect-hol/core"
import { runScript } from "@effect-hol/script"
import * as Effect from "effect/Effect"
import { run, start } from "./support/run.js"

const guarded = (text) => `try (${text}) with _ -> ()`

it.each([
  ["let rec f x = 1 + f x in f 0", "levels"],
  ["let rec T g = TRY (ALL_TAC THEN T) g in prove(`T`, T)", "recursion of tactics"],
  ["let rec c t = TRY_CONV (ALL_CONV THENC c) t in c `1`", "nested too deeply"],
  ["let rec c t = (try ALL_CONV THENC c with _ -> ALL_CONV) (mk_neg `a /\\ b`) in c `1`", "nested too deeply"],
  ["let rec c t = prove(t, CONV_TAC c) in c `T`", "nesting of proofs"],
  ["let rec f l = f (l @ l) in f [1]", "a list"],
  ["let rec f () = try prove(`T`, ACCEPT_TAC TRUTH); f () with _ -> () in f ()", "open try blocks"],
  ["1 -- 1000000000", "a list"],
  ["REPLICATE_TAC 1000000000 ALL_TAC", "a list"],
  ['let rec f s = f (s ^ s) in f "a"', "a string"],
  ['mk_string (funpow 20 (fun s -> s ^ s) "a")', "a quotation"],
  ["let rec f n = f (2 * n) in f 1", "an int"],
  ["let rec f n = f (n */ n) in f num_2", "a num"],
  ["pow10 1000000000", "a num"],
  ["let rec f t = f (mk_conj (t, t)) in f `T`", "a term"],
  ["let rec f t = f (CONJ t t) in f TRUTH", "a term"],
  ['while true do print_string "on and on and on and on" done', "the output"],
])("no handler catches the end of %s", async (text, what) => {
  expect((await run(guarded(text))).error).toMatchObject({ kind: "limit", reason: expect.stringContaining(what) })
})

it.each([
  "let rec f x = f x in f 0",
  "repeat I 0",
  "let rec c t = c t in TRY_CONV c `1`",
  "let pairs () = funpow 100 (fun p -> [p; p]) [] in pairs () = pairs ()",
  "prove(`T`, funpow 100 (fun t -> t THEN t) ALL_TAC)",
  "prove(`T`, funpow 100 (fun t -> t ORELSE t) NO_TAC)",
  "funpow 100 (fun c -> c THENC c) ALL_CONV `1`",
  "funpow 100 (fun c -> c ORELSEC c) NO_CONV `1`",
  "funpow 100 (fun t -> t THEN_TCL t) ALL_THEN ASSUME_TAC TRUTH ([], `T`)",
])("the time limit ends %s", async (text) => {
  expect((await run(guarded(text), { timeout: 100 })).error.reason).toBe("the time limit of 0.1 s was reached")
})

const VARIABLES = 'let ps = map (fun i -> mk_var ("p" ^ string_of_int i, bool_ty)) (1 -- 20000);;'
const withVariables = (await run(VARIABLES)).state

// Each is one call that would take many seconds. Steps, unlike time, are the same on every machine.
it.each([
  "variants ps ps",
  "subst (zip (rev ps) ps) (list_mk_conj ps)",
  "mk_gabs (list_mk_forall (ps, list_mk_conj ps), `T`)",
  "new_inductive_definition (list_mk_conj ps)",
  `define_type "wide = Wide ${"num ".repeat(5000)}"`,
])("one long call spends from the budget: %#", async (text) => {
  const { errors } = await Effect.runPromise(withBudget(runScript(withVariables, text), { steps: 200_000 }))
  expect(errors[0].reason).toBe("the limit of 200000 steps was reached")
})

it("takes no exponential time over a type with shared parts, nor quadratic time over many variables", async () => {
  const typed = (name) => `mk_var ("v", funpow 100 (fun t -> mk_fun_ty t t) \`:${name}\`)`
  expect((await run(`ignore (term_match [] (${typed("A")}) (${typed("num")}))`)).errors).toEqual([])
  const mixed = `mk_var ("v", mk_fun_ty (type_of (${typed("num")})) (type_of (${typed("bool")})))`
  const doubled = `let t = type_of (${typed("A")}) in mk_var ("v", mk_fun_ty t t)`
  expect((await run(`can (term_match [] (${doubled})) (${mixed})`)).value).toBe("false")
  expect((await run("frees (list_mk_conj ps) = ps", {}, withVariables)).value).toBe("true")
})

it("stops when the host's guard says so", async () => {
  let asked = 0
  const guard = () => (++asked > 100 ? "out of memory" : undefined)
  const { error } = await run(guarded("let rec f r = f (ref r) in f (ref 0)"), { guard })
  expect(error).toMatchObject({ kind: "limit", reason: "out of memory" })
})

it("can be interrupted", async () => {
  const endless = runScript(start, guarded("repeat I 0"))
  expect((await Effect.runPromise(Effect.timeoutOption(endless, 50)))._tag).toBe("None")
})

it("refuses text that is nested too deeply, and shows huge values in part", async () => {
  expect((await run(`${"(".repeat(100_000)}1`)).error.kind).toBe("limit")
  const { value } = await run("let r = ref [] in r := [r]; funpow 100 (fun p -> p, p) r")
  expect(value.length).toBeLessThan(200_000)
})
