// A bar chart of the races of one run, as SVG that suits a light or a dark page.

/** One job, timed for us and for a peer. */
export interface Race {
  readonly job: string
  readonly peer: string
  readonly ourSeconds: number
  readonly peerSeconds: number
}

const [WIDTH, LEFT, RIGHT, ROW, BAR] = [720, 130, 110, 66, 15]

const STYLE = `text { font: 13px system-ui, sans-serif; fill: #1f2328 } .job { font-weight: 600 }
rect { fill: #9aa4af } .ours { fill: #0969da } line { stroke: #9aa4af; stroke-opacity: 0.4 } .page { fill: #fff }
@media (prefers-color-scheme: dark) { text { fill: #e6edf3 } .ours { fill: #4493f8 } .page { fill: #0d1117 } }`

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function label(x: number, y: number, text: string, attributes = ""): string {
  return `<text x="${x}" y="${y}" ${attributes}>${escaped(text)}</text>`
}

function rounded(value: number): number {
  return Number(value.toPrecision(value < 100 ? 2 : 3))
}

/** Time runs along a logarithmic axis. */
export function chartOf(races: readonly Race[]): string {
  const powers = races.flatMap(({ ourSeconds, peerSeconds }) => [ourSeconds, peerSeconds].map(Math.log10))
  const [lowest, highest] = [Math.floor(Math.min(...powers) - 0.1), Math.max(...powers)]
  const xOf = (power: number): number =>
    Math.round(LEFT + ((WIDTH - LEFT - RIGHT) * (power - lowest)) / (highest - lowest))
  const height = ROW * races.length + 48
  const bar = (y: number, name: string, seconds: number, note: string, attributes: string): string[] => {
    const end = xOf(Math.log10(seconds))
    return [
      label(LEFT - 8, y + 12, name, 'text-anchor="end"'),
      `<rect x="${LEFT}" y="${y}" width="${end - LEFT}" height="${BAR}" ${attributes}/>`,
      label(end + 6, y + 12, `${rounded(seconds)} s${note}`),
    ]
  }
  const axis = Array.from({ length: Math.floor(highest) - lowest + 1 }, (_, step) => lowest + step).flatMap((power) => [
    `<line x1="${xOf(power)}" x2="${xOf(power)}" y1="24" y2="${height - 40}"/>`,
    label(xOf(power), height - 26, `${rounded(10 ** power)} s`, 'text-anchor="middle"'),
  ])
  const rows = races.flatMap(({ job, peer, ourSeconds, peerSeconds }, index) => [
    label(8, ROW * index + 18, job, 'class="job"'),
    ...bar(
      ROW * index + 25,
      "effect-hol",
      ourSeconds,
      `, ${rounded(peerSeconds / ourSeconds)} times faster`,
      'class="ours"',
    ),
    ...bar(ROW * index + 27 + BAR, peer, peerSeconds, "", ""),
  ])
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img">`,
    "<title>The time that effect-hol and a peer take for each job</title>",
    `<style>${STYLE}</style>`,
    `<rect class="page" width="${WIDTH}" height="${height}"/>`,
    ...axis,
    ...rows,
    label(WIDTH / 2, height - 8, "Time, on a logarithmic scale. Shorter is better.", 'text-anchor="middle"'),
    "</svg>\n",
  ].join("\n")
}
