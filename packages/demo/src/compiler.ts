// Defines expressions, a stack machine and a compiler between them, and proves that the compiler is correct.
import { attempt, type HOLError, putStrLnHOL } from "@effect-hol/core"
import { ASM_REWRITE_TAC, hol, MATCH_MP_TAC, prove, REPEAT, STRIP_TAC } from "@effect-hol/logic"
import { define, define_type, EVAL_CONV, LIST_INDUCT_TAC, Mathematics } from "@effect-hol/math"
import { parseTerm } from "@effect-hol/syntax"
import { defineLibrary } from "@effect-hol/theory"
import * as Effect from "effect/Effect"

const Compiler = defineLibrary("Compiler", [Mathematics], function* () {
  const { APPEND } = yield* Mathematics

  const [expressionInduction] = yield* define_type(
    "expression = Literal num | Variable num | Plus expression expression | Times expression expression",
  )
  const value = yield* define`
    value env (Literal n) = n /\
    value env (Variable v) = env v /\
    value env (Plus a b) = value env a + value env b /\
    value env (Times a b) = value env a * value env b`

  // Nothing is said of an instruction that finds too few operands: the proof shows that none does.
  yield* define_type("instruction = Push num | Load num | Add | Multiply")
  const step = yield* define`
    step env (Push n) stack = CONS n stack /\
    step env (Load v) stack = CONS (env v) stack /\
    step env Add (CONS y (CONS x stack)) = CONS (x + y) stack /\
    step env Multiply (CONS y (CONS x stack)) = CONS (x * y) stack`
  const run = yield* define`
    run env [] stack = stack /\
    run env (CONS i code) stack = run env code (step env i stack)`

  const compile = yield* define`
    compile (Literal n) = [Push n] /\
    compile (Variable v) = [Load v] /\
    compile (Plus a b) = APPEND (compile a) (APPEND (compile b) [Add]) /\
    compile (Times a b) = APPEND (compile a) (APPEND (compile b) [Multiply])`

  const RUN_APPEND = yield* prove(
    hol`!first stack. run env (APPEND first rest) stack = run env rest (run env first stack)`,
    LIST_INDUCT_TAC,
    ASM_REWRITE_TAC([APPEND, run]),
  )
  const COMPILE_CORRECT = yield* prove(
    hol`!e stack. run env (compile e) stack = CONS (value env e) stack`,
    MATCH_MP_TAC(expressionInduction),
    REPEAT(STRIP_TAC),
    ASM_REWRITE_TAC([compile, RUN_APPEND, run, step, value]),
  )
  return { COMPILE_CORRECT }
})

export const compiler: Effect.Effect<void, HOLError> = Effect.gen(function* () {
  const { COMPILE_CORRECT } = yield* Compiler
  yield* putStrLnHOL(`${COMPILE_CORRECT}`)
  const example = yield* parseTerm("compile (Times (Plus (Literal 2) (Variable 0)) (Literal 7))")
  yield* putStrLnHOL(`${yield* attempt(() => EVAL_CONV([])(example))}`)
}).pipe(Effect.provide(Compiler.layer))
