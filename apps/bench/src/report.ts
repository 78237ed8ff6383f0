import type { Race } from "./chart.js"

export type Target = { readonly atLeast: number } | { readonly atMost: number }

function row(label: string, text: string): void {
  console.log(`  ${label.padEnd(78)} ${text}`)
}

export function meets(value: number, target: Target): boolean {
  return "atLeast" in target ? value >= target.atLeast : value <= target.atMost
}

/** Prints a figure beside its target, if it has one. A missed target makes the exit status 1. */
export function figure(label: string, value: number, unit: string, target?: Target): void {
  const shown = `${(Number.isInteger(value) || value >= 100 ? value.toFixed(0) : value.toPrecision(3)).padStart(7)} ${unit}`
  if (target === undefined) row(label, shown)
  else {
    const wanted = "atLeast" in target ? `at least ${target.atLeast}` : `at most ${target.atMost}`
    row(label, `${shown.padEnd(13)} target: ${wanted}, ${meets(value, target) ? "met" : "MISSED"}`)
    if (!meets(value, target)) process.exitCode ||= 1
  }
}

/** `figure` for the quotient of two measurements from one run. */
export function ratio(label: string, value: number, target?: Target): void {
  figure(label, value, "x", target)
}

/** All that `race` has been given. */
export const races: Race[] = []

/** Prints how many times faster we were than a peer, and keeps both times for the chart. */
export function race(run: Race, target?: Target): void {
  races.push(run)
  ratio(`faster than ${run.peer}: ${run.job}`, run.peerSeconds / run.ourSeconds, target)
}

/** Says that a comparison was not made, and which option would make it. */
export function skipped(label: string, option: string): void {
  row(label, `skipped the comparison: ${option} is not given`)
}
