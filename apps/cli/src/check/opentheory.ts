// From what the OpenTheory reader finds to a report.
import { type Sequent, standardAxiomName } from "@effect-hol/basics"
import { assertAxiom } from "@effect-hol/kernel"
import type { ArticleError, Checked, PackageError } from "@effect-hol/opentheory"
import { ExitStatus } from "../exit-status.js"
import { counted, type Finding, failed, type Outcome } from "./report.js"

function finding(checked: string, { file, ...rest }: Finding & { readonly file: string }): Finding {
  return file === checked ? rest : { ...rest, file }
}

export function accepted(
  file: string,
  checked: Checked,
  strict: boolean,
  forPrinting: (statement: Sequent) => Sequent = (statement) => statement,
): Outcome {
  const nonStandard = checked.assumptions
    .filter((axiom) => standardAxiomName(axiom) === undefined)
    .map(forPrinting)
    .map(({ hyps, concl }) => String(assertAxiom(concl, hyps)))
  const ok = !strict || nonStandard.length === 0
  const excess = `--strict: ${counted(nonStandard.length, "assumption")} beyond extensionality, choice and infinity`
  const report = {
    file,
    ok,
    theorems: checked.theorems.length,
    assumptions: checked.assumptions.length,
    failures: ok ? [] : [{ line: 0, message: excess }],
    warnings: checked.warnings.map((warning) => finding(file, warning)),
    nonStandard,
  }
  return { report, status: ok ? ExitStatus.ok : ExitStatus.rejected, theorems: checked.theorems }
}

export function rejected(checked: string, error: ArticleError | PackageError): Outcome {
  const { file, line, reason } = error
  const command = error._tag === "ArticleError" ? error.command : undefined
  const cause = command === undefined ? { message: reason } : { message: `${command}: ${reason}`, command }
  return failed(checked, finding(checked, { file, line, ...cause }))
}
