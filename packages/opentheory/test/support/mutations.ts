import { COMMANDS } from "../../dist/article/commands.js"
import { version6 } from "./articles"
import { ALL_SAMPLES } from "./samples"

/** Whole numbers below a bound, the same for the same seed. */
export function seeded(seed) {
  let state = seed
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
}

/** A valid article with one line or two dropped, repeated, swapped or replaced. Names change most, as those may stay valid. */
export function mutatedArticle(below) {
  const pick = (items) => items[below(items.length)]
  const lines = version6(pick(Object.values(ALL_SAMPLES))[0])
    .trim()
    .split("\n")
  const names = lines.flatMap((line, at) => (/^"[a-zA-Z]"$/.test(line) ? [at] : []))
  for (let count = 1 + below(2); count > 0; count--) {
    const [at, other] = [below(lines.length), below(lines.length)]
    const kind = below(8)
    if (kind === 0) lines[at] = ""
    else if (kind === 1) lines[at] += `\n${lines[other]}`
    else if (kind === 2) [lines[at], lines[other]] = [lines[other], lines[at]]
    else if (kind === 3) lines[at] = pick([...COMMANDS, "0", "-1", '"a.b"'])
    else lines[pick(names) ?? at] = pick(['"p"', '"q"', '"r"', '"x"', '"A"', '"B"'])
  }
  return `${lines.join("\n")}\n`
}
