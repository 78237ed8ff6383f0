// HOL Light bundles laws into one theorem, `!t. (T /\ t <=> t) /\ (t /\ T <=> t)`, that OpenTheory states one by one.
// This package does not depend on the tactics, so it takes them apart by the connectives' definitions. If those are
// not the usual ones, a rule throws.
import { AP_THM, destAbs, destConst, failRule, listMkAbs, rand, SYM, stripComb } from "@effect-hol/basics"
import { BETA_CONV } from "@effect-hol/basics/internal"
import {
  ABS,
  type Abs,
  boolType,
  type Comb,
  DEDUCT_ANTISYM_RULE,
  defineConstant,
  EQ_MP,
  INST_TYPE,
  isEq,
  mkEq,
  mkVar,
  REFL,
  type Term,
  type Theorem,
  TRANS,
  typeMatch,
} from "@effect-hol/kernel"

type Forall = Comb & { readonly rand: Abs }

function isDefined(term: Term, name: string): boolean {
  return term.kind === "const" && term.name === name && term.constant.definition !== undefined
}

function isForall(term: Term): term is Forall {
  return term.kind === "comb" && isDefined(term.rator, "!") && term.rand.kind === "abs"
}

/** `⊢ c = t` for a defined constant, at the type that the term has. */
export function definitionOf(term: Term): Theorem | undefined {
  if (term.kind !== "const" || term.constant.definition?.kind !== "term") return undefined
  const { body } = term.constant.definition
  return INST_TYPE(typeMatch(body.type, term.type)!, defineConstant(term.name, body).theorem)
}

/** `⊢ t = t'`, where an abstraction applied at the head of `t` is reduced, at most `steps` times. */
function reduceHead(term: Term, steps: number): Theorem {
  let result = REFL(term)
  for (let step = 0; step < steps; step++) {
    const { head, args } = stripComb(result.rhs!)
    const redex = AP_THM(REFL(head), args[0] ?? failRule("clauses", "there is no redex", term)).lhs!
    result = TRANS(result, args.slice(1).reduce(AP_THM, BETA_CONV(redex)))
  }
  return result
}

/** `⊢ c x y = t`, by the definition of `c`. */
function unfold(term: Term): Theorem {
  const { head, args } = stripComb(term)
  const applied = args.reduce(AP_THM, definitionOf(head) ?? failRule("clauses", "there is no definition", head))
  return TRANS(applied, reduceHead(applied.rhs!, args.length))
}

function truth(constant: Term): Theorem {
  const definition = unfold(destConst(constant))
  return EQ_MP(SYM(definition), REFL(rand(definition.rhs!)))
}

/** The connective's definition is an equation of functions. At `argument`, its sides reduce to a clause and to `T`. */
function eliminate(theorem: Theorem, argument: Term, steps: number): Theorem {
  const applied = AP_THM(EQ_MP(unfold(theorem.concl), theorem), argument)
  const [left, right] = [reduceHead(applied.lhs!, steps), reduceHead(applied.rhs!, steps)]
  return EQ_MP(TRANS(SYM(TRANS(applied, right)), left), truth(right.rhs!))
}

function conjunct(theorem: Theorem, side: 0 | 1): Theorem {
  const sides = [mkVar("p", boolType), mkVar("q", boolType)]
  return eliminate(theorem, listMkAbs(sides, sides[side]!), 3)
}

export interface Clause {
  readonly statement: Term
  readonly prove: () => Theorem
}

/** An equation turned round, and `p` for `p <=> T`. */
function restatements({ statement, prove }: Clause): Clause[] {
  if (!isEq(statement)) return []
  const [left, right] = [statement.rator.rand, statement.rand]
  const turned = { statement: mkEq(right, left), prove: () => SYM(prove()) }
  return isDefined(right, "T")
    ? [turned, { statement: left, prove: () => EQ_MP(turned.prove(), truth(right)) }]
    : [turned]
}

/** A conjunction that is doubled again and again has too many. */
const MOST_CLAUSES = 500

/** The whole, and what is under its universal quantifiers and conjunctions at every level. */
export function clausesOf(whole: Clause): Clause[] {
  const clauses = [whole]
  for (const { statement, prove } of clauses) {
    if (clauses.length > MOST_CLAUSES) break
    if (isForall(statement)) {
      const { bvar, body } = statement.rand
      clauses.push({ statement: body, prove: () => eliminate(prove(), bvar, 1) })
    } else if (
      statement.kind === "comb" &&
      statement.rator.kind === "comb" &&
      isDefined(statement.rator.rator, "/\\")
    ) {
      clauses.push({ statement: statement.rator.rand, prove: () => conjunct(prove(), 0) })
      clauses.push({ statement: statement.rand, prove: () => conjunct(prove(), 1) })
    }
  }
  return [...clauses, ...clauses.flatMap(restatements)]
}

/** What is under the outer universal quantifiers, and how to put them back on a proof of it. */
export function stripForalls(statement: Term): { readonly body: Term; readonly close: (body: Theorem) => Theorem } {
  const levels: Forall[] = []
  let body = statement
  for (; isForall(body); body = body.rand.body) levels.push(body)
  const generalize = (theorem: Theorem, level: Forall): Theorem => {
    const definition = unfold(level)
    const isTrue = DEDUCT_ANTISYM_RULE(theorem, truth(destAbs(rand(definition.rhs!)).body))
    return EQ_MP(SYM(definition), ABS(level.rand.bvar, isTrue))
  }
  return { body, close: (theorem) => levels.reduceRight(generalize, theorem) }
}
