// The notations that hide their constants.
import { boolType, type FunType, type Term, type Var } from "@effect-hol/kernel"
import { letOf } from "../shapes.js"
import type { Recursion } from "../trampoline.js"
import { type Clause, impliedVariables } from "../typing/encodings.js"
import { type Preterm, preTerm } from "../typing/preterm.js"
import { type Doc, fill, GAP, joined, SPACE, stack } from "./layout.js"
import { ATOM, NOWHERE, OPEN, type Piece, PREFIX } from "./piece.js"
import { type Case, type Comprehension, sameItems } from "./recognition.js"
import type { Form, TermPrinter } from "./terms.js"

type Printing = Recursion<Piece>

// biome-ignore lint/correctness/useYield: it has no subterm to print
function* literal(printer: TermPrinter, term: Term, doc: Doc, pre: Preterm = preTerm(term, NOWHERE)): Printing {
  return printer.piece(term, pre, doc, ATOM)
}

function* each(printer: TermPrinter, terms: readonly Term[]): Recursion<Piece[], Piece> {
  const pieces: Piece[] = []
  for (const term of terms) pieces.push(yield printer.term(term))
  return pieces
}

function presOf(pieces: readonly Piece[]): Preterm[] {
  return pieces.map(({ pre }) => pre)
}

function* list(printer: TermPrinter, term: Term, elements: readonly Term[]): Printing {
  const pieces = yield* each(printer, elements)
  const docs = pieces.map((piece) => printer.at(piece, OPEN))
  const doc = fill(1, ["[", joined(docs, [";", SPACE]), "]"])
  return printer.piece(term, printer.encoder.chain("CONS", "NIL", presOf(pieces)), doc, ATOM)
}

function* set(printer: TermPrinter, term: Term, elements: readonly Term[], comma: number): Printing {
  const pieces = yield* each(printer, elements)
  const docs = pieces.map((piece) => printer.at(piece, comma + 1))
  const doc = fill(1, ["{", joined(docs, [",", SPACE]), "}"])
  return printer.piece(term, printer.encoder.chain("INSERT", "EMPTY", presOf(pieces)), doc, ATOM)
}

function* conditional(printer: TermPrinter, term: Term, args: readonly Term[]): Printing {
  const pieces = yield* each(printer, args)
  const [condition, consequent, alternative] = pieces.map((piece) => printer.at(piece, OPEN)) as [Doc, Doc, Doc]
  const doc = stack(0, [fill(0, ["if ", condition, SPACE, "then ", consequent]), SPACE, "else ", alternative])
  return printer.piece(term, printer.encoder.apply("COND", ...presOf(pieces)), doc, OPEN)
}

function* letIn(
  printer: TermPrinter,
  term: Term,
  parts: NonNullable<ReturnType<typeof letOf>>,
  equals: number,
): Printing {
  const values = yield* each(
    printer,
    parts.bindings.map(({ value }) => value),
  )
  const patterns: Piece[] = []
  for (const binding of parts.bindings) patterns.push(yield* printer.pattern(binding))
  const body = yield printer.term(parts.body)
  for (const { variables } of parts.bindings) printer.naming.leave(variables)
  const bindings = patterns.map(({ pre }, index) => ({ pattern: pre, value: values[index]!.pre }))
  const docs = patterns.map((pattern, index) =>
    fill(2, [printer.at(pattern, PREFIX), " ", "=", SPACE, printer.at(values[index]!, equals + 1)]),
  )
  const doc = stack(0, [stack(0, ["let ", joined(docs, [SPACE, "and "]), " ", "in"]), SPACE, printer.at(body, OPEN)])
  return printer.piece(term, printer.encoder.let(bindings, body.pre), doc, OPEN)
}

/** Whether `{element | condition}` binds just the right variables. */
function impliesItsVariables({ naming, recogniser }: TermPrinter, parts: Comprehension): boolean {
  const named = (term: Term): Var[] => recogniser.frees.of(term).filter((variable) => !naming.isApart(variable))
  naming.enter(parts.variables)
  const implied = impliedVariables(named(parts.element), () => new Set(named(parts.condition)))
  naming.leave(parts.variables)
  return sameItems(implied, parts.variables)
}

function* comprehension(printer: TermPrinter, term: Term, parts: Comprehension, implied: boolean): Printing {
  const { naming, style } = printer
  const { variables } = parts
  const element = yield* printer.pattern({ variables, pattern: parts.element })
  const condition = yield printer.term(parts.condition)
  const names = variables.map((variable) => naming.nameOf(variable))
  const listed = implied ? [] : variables.map((variable) => printer.written(variable).doc)
  naming.leave(variables)
  // A comma that is not a constant would be one more variable.
  const comma = style.vocabulary.readings(",") && style.vocabulary.notation.infixes.has(",") ? [",", GAP] : SPACE
  const bar = [" ", "|", SPACE]
  const middle = implied ? [] : [fill(0, joined(listed, comma)), bar]
  const doc = fill(1, ["{", printer.at(element, 0), bar, middle, printer.at(condition, OPEN), "}"])
  return printer.piece(term, printer.encoder.comprehension(element.pre, names, condition.pre), doc, ATOM)
}

function* match(printer: TermPrinter, term: Term, matched: Term | undefined, cases: readonly Case[]): Printing {
  const subject = matched && (yield printer.term(matched))
  const clauses: Clause[] = []
  const docs: Doc[] = []
  for (const [index, parts] of cases.entries()) {
    const pattern = yield* printer.pattern(parts)
    const guard = parts.guard && (yield printer.term(parts.guard))
    const result = yield printer.term(parts.body)
    printer.naming.leave(parts.variables)
    clauses.push({ pattern: pattern.pre, guard: guard?.pre, result: result.pre })
    const when = guard ? [SPACE, "when ", printer.at(guard, 0)] : []
    const outcome = printer.at(result, index + 1 < cases.length ? 0 : OPEN)
    docs.push(fill(2, [printer.at(pattern, 0), when, " ", printer.spelled("->"), SPACE, outcome]))
  }
  const header = subject ? ["match ", printer.at(subject, OPEN), " ", "with"] : "function"
  const doc = stack(2, [header, SPACE, joined(docs, [SPACE, "| "])])
  return printer.piece(term, printer.encoder.cases(subject?.pre, clauses), doc, OPEN)
}

const ARITIES: ReadonlyMap<string, number> = new Map(
  Object.entries({ NIL: 0, EMPTY: 0, UNIV: 0, NUMERAL: 1, GABS: 1, GSPEC: 1, _FUNCTION: 1 }).concat(
    Object.entries({ CONS: 2, INSERT: 2, DECIMAL: 2, _MATCH: 2, COND: 3 }),
  ),
)

function printingOf(printer: TermPrinter, name: string, term: Term, args: readonly Term[]): Printing | undefined {
  const { recogniser, encoder, style } = printer
  switch (name) {
    case "NUMERAL": {
      const digits = recogniser.numeral(term)
      return digits === undefined ? undefined : literal(printer, term, digits)
    }
    case "DECIMAL": {
      const text = recogniser.decimal(args[0]!, args[1]!)
      const pres = args.map((arg) => preTerm(arg, NOWHERE))
      return text === undefined ? undefined : literal(printer, term, text, encoder.apply(name, ...pres))
    }
    case "NIL":
    case "CONS": {
      const elements = recogniser.elements(term, "CONS", "NIL")
      const text = elements && recogniser.string(term, elements)
      return text ? literal(printer, term, text) : elements && list(printer, term, elements)
    }
    case "EMPTY":
    case "INSERT": {
      const comma = style.vocabulary.notation.infixes.get(",")
      const elements = recogniser.elements(term, "INSERT", "EMPTY")
      return comma && elements && set(printer, term, elements, comma.precedence)
    }
    case "UNIV": {
      const { domain, range } = term.type as FunType
      if (domain === undefined || range !== boolType) return undefined
      return literal(printer, term, ["(", ":", printer.types.print(domain), ")"], encoder.universe(domain))
    }
    case "COND":
      return conditional(printer, term, args)
    case "GABS":
      return recogniser.abstraction(term) && printer.patternAbstraction(term)
    case "GSPEC": {
      const parts = recogniser.comprehension(args[0]!)
      const implied = parts !== undefined && impliesItsVariables(printer, parts)
      return parts && (implied || parts.variables.length > 0) ? comprehension(printer, term, parts, implied) : undefined
    }
    default: {
      const cases = recogniser.cases(args.at(-1)!)
      return cases && match(printer, term, name === "_MATCH" ? args[0] : undefined, cases)
    }
  }
}

/** `upTo(n)` is `head` applied to the first `n` of `args`. */
export function notationFor(
  printer: TermPrinter,
  head: Term,
  args: readonly Term[],
  upTo: (count: number) => Term,
): Form | undefined {
  if (head.kind !== "const") return undefined
  const { vocabulary } = printer.style
  const name = vocabulary.nameOf(head.constant)
  if (name === "LET" && vocabulary.is(head, name)) {
    const parts = letOf(vocabulary.is, args, printer.recogniser.abstraction)
    const equals = vocabulary.notation.infixes.get("=")
    const arity = 1 + (parts?.bindings.length ?? 0)
    return parts && equals && { arity, print: letIn(printer, upTo(arity), parts, equals.precedence) }
  }
  const arity = ARITIES.get(name)
  if (arity === undefined || args.length < arity || !vocabulary.is(head, name)) return undefined
  const print = printingOf(printer, name, upTo(arity), args.slice(0, arity))
  return print && { arity, print }
}
