import { SYM } from "@effect-hol/basics"
import { BETA_CONV, CUT } from "@effect-hol/basics/internal"
import {
  ABS,
  ASSUME,
  type Constant,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  INST,
  MK_COMB,
  mkAbs,
  mkComb,
  mkConst,
  mkType,
  mkVar,
  mkVarType,
  REFL,
  type Term,
  type Theorem,
  TRANS,
  type Type,
  type TypeOperator,
  type TypeVar,
  type Var,
} from "@effect-hol/kernel"
import { COMMANDS, type Command, NEW_IN_VERSION_6 } from "./commands.js"
import { Dictionary } from "./dictionary.js"
import { TheoremSet } from "./exports.js"
import { fault } from "./fault.js"
import { TypeInstances } from "./instances.js"
import {
  type ArticleObject,
  asArray,
  asConstant,
  asList,
  asName,
  asNumber,
  asObject,
  asOperator,
  asPair,
  asTerm,
  asTheorem,
  asType,
  asVariable,
  Cons,
  emptyObjectArray,
  Name,
  toList,
  Variable,
} from "./objects.js"
import { asHypotheses, closedBijections, defineConstList, restate } from "./rules.js"
import type { Setting } from "./setting.js"

/** The state of a reading: a stack, a dictionary, and the exports. */
export class Machine {
  readonly stack: ArticleObject[] = emptyObjectArray()
  readonly dictionary: Dictionary = new Dictionary()
  readonly exports: TheoremSet = new TheoremSet()
  readonly instances: TypeInstances = new TypeInstances()
  version: 5 | 6 = 5
  /** What to run for each command, by its position in `COMMANDS`. */
  handlers: readonly Handler[] = BEFORE_ANY_COMMAND
  inferences = 0
  /** A rough measure of the time spent since the scanner last paused. */
  work = 0

  constructor(
    readonly setting: Setting,
    readonly warn: (message: string) => void,
    readonly debug: (message: string) => void,
  ) {}

  pushSymbol(symbol: Constant | TypeOperator): void {
    this.stack.push(this.exports.announce(symbol))
  }

  conclude(theorem: Theorem): void {
    this.inferences++
    this.work +=
      (theorem.lhs === undefined ? theorem.concl.size : theorem.lhs.size + theorem.rhs!.size) +
      100 * theorem.hyps.length
    this.stack.push(theorem)
  }

  finish(): void {
    const leftovers = { "on the stack": this.stack.length, "in the dictionary": this.dictionary.size }
    for (const [where, count] of Object.entries(leftovers)) {
      if (count > 0) this.warn(`${count} ${count === 1 ? "object is" : "objects are"} left ${where}`)
    }
  }
}

type Handler = (machine: Machine, stack: ArticleObject[]) => void

function binaryRule(rule: (left: Theorem, right: Theorem) => Theorem): Handler {
  return (machine, stack) => {
    const right = asTheorem(stack.pop())
    machine.conclude(rule(asTheorem(stack.pop()), right))
  }
}

function asTypePair(object: ArticleObject): [TypeVar, Type] {
  const pair = asPair(object)
  return [mkVarType(asName(pair.head).plain), asType(pair.tail.head)]
}

function asTermPair(object: ArticleObject): [Var, Term] {
  const pair = asPair(object)
  return [asVariable(pair.head), asTerm(pair.tail.head)]
}

const HANDLERS: Readonly<Record<Command, Handler>> = {
  nil: (_, stack) => stack.push(null),
  cons(_, stack) {
    const tail = asList(stack.pop())
    stack.push(new Cons(asObject(stack.pop()), tail))
  },
  hdTl(_, stack) {
    const list = asList(stack.pop()) ?? fault("the list is empty")
    stack.push(list.head, list.tail)
  },
  pop: (_, stack) => asObject(stack.pop()),
  def(machine, stack) {
    const key = asNumber(stack.pop())
    machine.dictionary.set(key, asObject(stack[stack.length - 1]))
  },
  ref: (machine, stack) => stack.push(machine.dictionary.get(asNumber(stack.pop()))),
  remove: (machine, stack) => stack.push(machine.dictionary.remove(asNumber(stack.pop()))),
  pragma(machine, stack) {
    const object = asObject(stack.pop())
    const word = object instanceof Cons && object.tail === null ? object.head : object
    if (!(word instanceof Name) || word.qualified !== "debug") return
    machine.debug(`${stack.length} on the stack, ${machine.exports.theorems.length} exported`)
  },
  version: () => fault("the version can be given only at the start of the article"),

  typeOp: (machine, stack) => machine.pushSymbol(machine.setting.operator(asName(stack.pop()).qualified)),
  const: (machine, stack) => machine.pushSymbol(machine.setting.constant(asName(stack.pop()).qualified)),
  varType: (_, stack) => stack.push(mkVarType(asName(stack.pop()).plain)),
  opType(_, stack) {
    const args = asArray(stack.pop(), asType)
    stack.push(mkType(asOperator(stack.pop()), args))
  },
  var(_, stack) {
    const type = asType(stack.pop())
    stack.push(new Variable(mkVar(asName(stack.pop()).plain, type)))
  },
  varTerm: (_, stack) => stack.push(asVariable(stack.pop())),
  constTerm(_, stack) {
    const type = asType(stack.pop())
    stack.push(mkConst(asConstant(stack.pop()), type))
  },
  appTerm(_, stack) {
    const arg = asTerm(stack.pop())
    stack.push(mkComb(asTerm(stack.pop()), arg))
  },
  absTerm(_, stack) {
    const body = asTerm(stack.pop())
    stack.push(mkAbs(asVariable(stack.pop()), body))
  },

  refl: (machine, stack) => machine.conclude(REFL(asTerm(stack.pop()))),
  assume: (machine, stack) => machine.conclude(ASSUME(asTerm(stack.pop()))),
  betaConv: (machine, stack) => machine.conclude(BETA_CONV(asTerm(stack.pop()))),
  sym: (machine, stack) => machine.conclude(SYM(asTheorem(stack.pop()))),
  appThm: binaryRule(MK_COMB),
  eqMp: binaryRule(EQ_MP),
  deductAntisym: binaryRule(DEDUCT_ANTISYM_RULE),
  trans: binaryRule(TRANS),
  proveHyp: binaryRule(CUT),
  absThm(machine, stack) {
    const theorem = asTheorem(stack.pop())
    machine.conclude(ABS(asVariable(stack.pop()), theorem))
  },
  subst(machine, stack) {
    let theorem = asTheorem(stack.pop())
    const { head: types, tail } = asPair(stack.pop())
    if (types !== null) theorem = machine.instances.of(asArray(types, asTypePair), theorem)
    if (tail.head !== null) theorem = INST(asArray(tail.head, asTermPair), theorem)
    machine.conclude(theorem)
  },
  axiom(machine, stack) {
    const concl = asTerm(stack.pop())
    machine.conclude(machine.setting.axiom(concl, asHypotheses(asArray(stack.pop(), asTerm))))
  },

  defineConst(machine, stack) {
    const body = asTerm(stack.pop())
    const { constant, theorem } = machine.setting.defineConstant(asName(stack.pop()).qualified, body)
    machine.pushSymbol(constant)
    machine.conclude(theorem)
  },
  defineConstList(machine, stack) {
    const premise = asTheorem(stack.pop())
    const named = asArray(stack.pop(), asPair).map(
      ({ head, tail }) => [asName(head).qualified, asVariable(tail.head)] as const,
    )
    const { constants, theorem } = defineConstList(machine.setting, named, premise)
    stack.push(toList(constants.map((constant) => machine.exports.announce(constant))))
    machine.conclude(theorem)
  },
  defineTypeOp(machine, stack) {
    const premise = asTheorem(stack.pop())
    const parameters = asArray(stack.pop(), (name) => mkVarType(asName(name).plain))
    const rep = asName(stack.pop()).qualified
    const abs = asName(stack.pop()).qualified
    const defined = machine.setting.defineType({ name: asName(stack.pop()).qualified, abs, rep, parameters }, premise)
    const [first, second] = machine.version === 6 ? closedBijections(defined) : [defined.absRep, defined.repAbs]
    for (const symbol of [defined.operator, defined.abs, defined.rep]) machine.pushSymbol(symbol)
    stack.push(first)
    machine.conclude(second)
  },
  thm(machine, stack) {
    const concl = asTerm(stack.pop())
    const hyps = asHypotheses(asArray(stack.pop(), asTerm))
    machine.work += concl.size
    if (!machine.exports.add(restate(asTheorem(stack.pop()), hyps, concl))) machine.warn("a theorem is exported twice")
  },
}

const VERSION_6: readonly Handler[] = COMMANDS.map((command) => HANDLERS[command])

/** Warns of each newer command once, and runs it. */
function version5Handlers(): Handler[] {
  const handlers = COMMANDS.map((command, index): Handler => {
    if (!NEW_IN_VERSION_6.includes(command)) return HANDLERS[command]
    return (machine, stack) => {
      machine.warn(`${command} is a version 6 command, but the article does not begin with 6 version`)
      handlers[index] = HANDLERS[command]
      HANDLERS[command](machine, stack)
    }
  })
  return handlers
}

function declareVersion(machine: Machine, stack: ArticleObject[]): void {
  if (stack.length > 1) HANDLERS.version(machine, stack)
  const version = asNumber(stack.pop())
  if (version !== 5 && version !== 6) fault(`the article is of version ${version}; only 5 and 6 are known`)
  if (version === 5) machine.warn("version 5 has no version command")
  machine.version = version
  machine.handlers = version === 6 ? VERSION_6 : version5Handlers()
}

/** The first command settles the version. */
export const BEFORE_ANY_COMMAND: readonly Handler[] = COMMANDS.map((command, index): Handler => {
  if (command === "version") return declareVersion
  return (machine, stack) => {
    machine.handlers = version5Handlers()
    machine.handlers[index]!(machine, stack)
  }
})
