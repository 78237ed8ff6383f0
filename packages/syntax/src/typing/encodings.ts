// The terms that notation stands for, as in HOL Light. The printer builds them too, to see what a reader would infer.
import { boolType, type Const, mkFunType, type Type } from "@effect-hol/kernel"
import type { Span } from "../reading/source.js"
import type { Vocabulary } from "../vocabulary.js"
import {
  freeNames,
  type Hidden,
  type Name,
  type Preterm,
  preAbs,
  preApp,
  preConstant,
  preName,
  preTyped,
  spanning,
} from "./preterm.js"

export interface Clause {
  readonly pattern: Preterm
  readonly guard: Preterm | undefined
  readonly result: Preterm
}

export interface Binding {
  readonly pattern: Preterm
  readonly value: Preterm
}

/** The variables that `{element | condition}` binds. `inCondition` is called only if it is needed. */
export function impliedVariables<A>(inElement: readonly A[], inCondition: () => ReadonlySet<A>): readonly A[] {
  if (inElement.length <= 1) return inElement
  const mentioned = inCondition()
  return mentioned.size === 0 ? inElement : inElement.filter((each) => mentioned.has(each))
}

/** Builds one piece of notation. */
export class Encoder {
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly span: Span,
    /** Throws if the context lacks the constant. */
    private readonly need: (name: string) => Const,
  ) {}

  apply(name: string, ...args: Preterm[]): Preterm {
    return args.reduce(preApp, preConstant(this.need(name), this.span))
  }

  #variable(name: Name): Preterm {
    return preName(name, "variable", this.span)
  }

  #bind(name: Name, body: Preterm): Preterm {
    return preAbs(preName(name, "variable", this.span), [], body)
  }

  #quantify(quantifier: string, names: Iterable<string>, body: Preterm): Preterm {
    return [...names].reduceRight((inner, name) => this.apply(quantifier, this.#bind(name, inner)), body)
  }

  abstraction(pattern: Preterm, body: Preterm): Preterm {
    const annotations: Type[] = []
    let bare = pattern
    for (; bare.kind === "typed"; bare = bare.body) annotations.push(bare.annotation)
    if (bare.kind === "name") return preAbs(bare, annotations, body)
    if (bare.kind === "term" && bare.term.kind === "var") {
      return preAbs(preName(bare.term.name, "variable", bare), [bare.term.type, ...annotations], body)
    }
    const f: Hidden = { stem: "f" }
    const equation = this.apply("GEQ", preApp(this.#variable(f), pattern), body)
    return this.apply("GABS", this.#bind(f, this.#quantify("!", freeNames(pattern, this.vocabulary), equation)))
  }

  let(bindings: readonly Binding[], body: Preterm): Preterm {
    const end = this.apply("LET_END", body)
    const abstraction = bindings.reduceRight((inner, { pattern }) => this.abstraction(pattern, inner), end)
    return bindings.reduce((rator, { value }) => preApp(rator, value), this.apply("LET", abstraction))
  }

  /** A list or an enumerated set. */
  chain(link: string, end: string, elements: readonly Preterm[]): Preterm {
    return elements.reduceRight((rest, element) => this.apply(link, element, rest), this.apply(end))
  }

  universe(type: Type): Preterm {
    return preTyped(this.apply("UNIV"), mkFunType(type, boolType), this.span)
  }

  comprehension(element: Preterm, variables: Iterable<string>, condition: Preterm): Preterm {
    const member: Hidden = { stem: "GEN%PVAR%" }
    const body = this.apply("SETSPEC", this.#variable(member), condition, element)
    return this.apply("GSPEC", this.#bind(member, this.#quantify("?", variables, body)))
  }

  /** `match subject with clauses`, or with no subject `function clauses`. */
  cases(subject: Preterm | undefined, clauses: readonly Clause[]): Preterm {
    const all = clauses
      .map((clause) => this.#clause(clause))
      .reduceRight((rest, first) => this.apply("_SEQPATTERN", first, rest))
    return subject === undefined ? this.apply("_FUNCTION", all) : this.apply("_MATCH", subject, all)
  }

  #clause({ pattern, guard, result }: Clause): Preterm {
    const input: Hidden = { stem: "GEN%PVAR%" }
    const output: Hidden = { stem: "GEN%PVAR%" }
    const matches = this.apply("GEQ", pattern, this.#variable(input))
    const gives = this.apply("GEQ", result, this.#variable(output))
    const body = guard
      ? this.apply("_GUARDED_PATTERN", matches, guard, gives)
      : this.apply("_UNGUARDED_PATTERN", matches, gives)
    const relation = this.#bind(
      input,
      this.#bind(output, this.#quantify("?", freeNames(pattern, this.vocabulary), body)),
    )
    return spanning(relation, { start: pattern.start, end: result.end })
  }
}
