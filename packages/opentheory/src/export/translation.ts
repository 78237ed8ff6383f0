import {
  type Comb,
  type Const,
  type Constant,
  definitionOfType,
  isConstant,
  isTypeOperator,
  type ProofStep,
  type Term,
  type Theorem,
  type Type,
  type TypeOperator,
  type TypeVar,
  type Var,
} from "@effect-hol/kernel"
import { ExportError } from "../errors.js"
import { quoteName } from "../names.js"
import { Graph, type Node, PENDING } from "./graph.js"
import type { Naming } from "./naming.js"
import { betaRedex, cutTarget, renamedPremise, symPremise } from "./shapes.js"

type Item = Theorem | Term | Type | Constant | TypeOperator
type TypeStep = Extract<ProofStep, { rule: "defineType" }>

const COMMAND_FOR = {
  REFL: "refl",
  BETA: "betaConv",
  ASSUME: "assume",
  TRANS: "trans",
  MK_COMB: "appThm",
  DEDUCT_ANTISYM_RULE: "deductAntisym",
} as const

/** The objects that `defineTypeOp` leaves, from the bottom of the stack. */
const TYPE_RESULTS = { operator: 0, abs: 1, rep: 2, absRep: 3, repAbs: 4 } as const

const STEPS_PER_SLICE = 20_000

function unrecorded(what: string): never {
  throw new ExportError(`the proof of ${what} was not recorded; make it, and all that it uses, inside withRecording`)
}

function recordedDefinition(operator: TypeOperator): TypeStep {
  const step = definitionOfType(operator)?.absRep.proof
  return step?.rule === "defineType" ? step : unrecorded(`the definition of the type ${operator.name}`)
}

/**
 * Turns recorded proofs into a graph. Nothing recurses: an item is tried, which puts the parts that it lacks on a
 * stack, and is tried again once they are done. Throws `ExportError`.
 */
export class Translation {
  readonly graph: Graph = new Graph()
  /** `PENDING` for an item that waits for its parts. */
  readonly #nodes = new Map<Item, Node>()
  readonly #wanted: Item[] = []

  constructor(private readonly naming: Naming) {}

  /** The `thm` command that exports the theorem. It yields now and then. */
  *export(theorem: Theorem): Generator<undefined, Node> {
    if (theorem.proof === undefined) unrecorded(String(theorem))
    this.naming.state(theorem)
    const command = (): Node =>
      this.graph.apply("thm", [this.#node(theorem), this.#list(theorem.hyps), this.#node(theorem.concl)])
    command()
    const wanted = this.#wanted
    for (let steps = 1; wanted.length > 0; steps++) {
      const item = wanted[wanted.length - 1]!
      if ((this.#nodes.get(item) ?? PENDING) === PENDING) this.#nodes.set(item, this.#attempt(item))
      else wanted.pop()
      if (steps % STEPS_PER_SLICE === 0) yield
    }
    return command()
  }

  #node(item: Item): Node {
    const node = this.#nodes.get(item)
    if (node === PENDING) throw new ExportError("the recorded definition of a type mentions that type")
    if (node === undefined) this.#wanted.push(item)
    return node ?? PENDING
  }

  #list(items: readonly Item[]): Node {
    return this.graph.list(items.map((item) => this.#node(item)))
  }

  #plainName({ name }: Var | TypeVar): Node {
    return this.graph.name(quoteName([name]))
  }

  #symbolName(symbol: Constant | TypeOperator): Node {
    return this.graph.name(this.naming.of(symbol))
  }

  #variable(variable: Var): Node {
    const term = this.#node(variable)
    return term === PENDING ? PENDING : this.graph.first(term)
  }

  #attempt(item: Item): Node {
    const { graph } = this
    if (isConstant(item)) return this.#constant(item)
    if (isTypeOperator(item)) {
      if (item.definition === undefined) return graph.make("typeOp", this.#symbolName(item))
      return graph.make("result", this.#typeDefinition(recordedDefinition(item)), TYPE_RESULTS.operator)
    }
    switch (item.kind) {
      case "tyvar":
        return graph.make("varType", this.#plainName(item))
      case "tyapp":
        return graph.make("opType", this.#node(item.operator), this.#list(item.args))
      case "var":
        return graph.make("varTerm", graph.make("var", this.#plainName(item), this.#node(item.type)))
      case "const":
        return graph.make("constTerm", this.#node(item.constant), this.#node(item.type))
      case "comb":
        return graph.make("appTerm", this.#node(item.rator), this.#node(item.rand))
      case "abs":
        return graph.make("absTerm", this.#variable(item.bvar), this.#node(item.body))
      case "theorem":
        return this.#theorem(item, item.proof ?? unrecorded(String(item)))
    }
  }

  #constant(constant: Constant): Node {
    const { graph } = this
    const { definition } = constant
    if (definition === undefined) return graph.make("const", this.#symbolName(constant))
    if (definition.kind === "term") {
      return graph.make("result", graph.make("defineConst", this.#symbolName(constant), this.#node(definition.body)), 0)
    }
    const step = recordedDefinition(definition.operator)
    return graph.make(
      "result",
      this.#typeDefinition(step, { [definition.kind]: constant }),
      TYPE_RESULTS[definition.kind],
    )
  }

  /** One type's functions may have been given several names, and `named` picks among them. */
  #typeDefinition(step: TypeStep, named: { readonly abs?: Constant; readonly rep?: Constant } = {}): Node {
    const { graph } = this
    const { abs = (step.abs as Const).constant, rep = (step.rep as Const).constant } = named
    const { operator } = abs.definition as { readonly operator: TypeOperator }
    // Readers tell types apart by the predicate's bound names too, so those are stated.
    const premise = graph.make("eqMp", graph.make("refl", this.#node(step.premise.concl)), this.#node(step.premise))
    return graph.apply("defineTypeOp", [
      ...[operator, abs, rep].map((symbol) => this.#symbolName(symbol)),
      graph.list(operator.definition!.parameters.map((parameter) => this.#plainName(parameter))),
      premise,
    ])
  }

  /** The kernel's `l = r` with a free variable, from version 6's `(λx. l) = (λx. r)`. */
  #bijection(theorem: Theorem, step: TypeStep): Node {
    const { graph } = this
    const isAbsRep = step.part === "absRep"
    const variable = (isAbsRep ? theorem.rhs : (theorem.lhs as Comb).rand) as Var
    const closed = graph.make("result", this.#typeDefinition(step), TYPE_RESULTS[step.part])
    const reduced = (side: Term): Node => {
      const abstraction = graph.make("absTerm", this.#variable(variable), this.#node(side))
      return graph.make("betaConv", graph.make("appTerm", abstraction, this.#node(variable)))
    }
    const applied = graph.make(
      "appThm",
      isAbsRep ? closed : graph.make("sym", closed),
      graph.make("refl", this.#node(variable)),
    )
    return graph.make(
      "trans",
      graph.make("trans", graph.make("sym", reduced(theorem.lhs!)), applied),
      reduced(theorem.rhs!),
    )
  }

  #subst(
    types: readonly (readonly [TypeVar, Type])[],
    terms: readonly (readonly [Var, Term])[],
    premise: Theorem,
  ): Node {
    const { graph } = this
    const typePairs = types.map(([variable, type]) => graph.list([this.#plainName(variable), this.#node(type)]))
    const termPairs = terms
      .filter(([variable, term]) => variable !== term)
      .map(([variable, term]) => graph.list([this.#variable(variable), this.#node(term)]))
    return graph.make(
      "subst",
      graph.list([graph.list(typePairs), graph.list(termPairs.reverse())]),
      this.#node(premise),
    )
  }

  #theorem(theorem: Theorem, step: ProofStep): Node {
    const { graph } = this
    const same = renamedPremise(step)
    if (same !== undefined) return this.#node(same)
    switch (step.rule) {
      case "REFL":
      case "BETA":
      case "ASSUME":
        return graph.make(COMMAND_FOR[step.rule], this.#node(step.term))
      case "TRANS":
      case "MK_COMB":
      case "DEDUCT_ANTISYM_RULE":
        return graph.make(COMMAND_FOR[step.rule], this.#node(step.left), this.#node(step.right))
      case "EQ_MP": {
        const turned = symPremise(step.left, step.right)
        if (turned !== undefined) return graph.make("sym", this.#node(turned))
        const target = cutTarget(step.left, step.right)
        if (target !== undefined) return graph.make("proveHyp", this.#node(step.right), this.#node(target))
        return graph.make("eqMp", this.#node(step.left), this.#node(step.right))
      }
      case "ABS":
        return graph.make("absThm", this.#variable(step.variable), this.#node(step.premise))
      case "INST": {
        const redex = betaRedex(step.pairs, step.premise)
        if (redex) return graph.make("betaConv", graph.make("appTerm", this.#node(redex[0]), this.#node(redex[1])))
        const before = step.premise.proof
        if (before?.rule === "INST_TYPE") return this.#subst(before.pairs, step.pairs, before.premise)
        return this.#subst([], step.pairs, step.premise)
      }
      case "INST_TYPE":
        return this.#subst(step.pairs, [], step.premise)
      case "axiom":
        return graph.make("axiom", this.#list(theorem.hyps), this.#node(theorem.concl))
      case "defineConstant": {
        const constant = this.#node((theorem.lhs as Const).constant)
        return constant === PENDING ? PENDING : graph.make("result", graph.first(constant), 1)
      }
      case "defineType":
        return this.#bijection(theorem, step)
    }
  }
}
