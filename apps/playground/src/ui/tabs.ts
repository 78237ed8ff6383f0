import { find } from "./dom.js"

const PANELS = ["goals", "search", "article", "help"] as const

export function showPanel(wanted: (typeof PANELS)[number]): void {
  for (const name of PANELS) {
    const tab = find(`#tab-${name}`)
    tab.setAttribute("aria-selected", String(name === wanted))
    tab.tabIndex = name === wanted ? 0 : -1
    find(`#${name}`).hidden = name !== wanted
  }
}

export function setUpTabs(): void {
  showPanel("goals")
  PANELS.forEach((name, at) => {
    const tab = find(`#tab-${name}`)
    tab.addEventListener("click", () => showPanel(name))
    tab.addEventListener("keydown", (event) => {
      const target = { ArrowRight: (at + 1) % PANELS.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key]
      if (target === undefined) return
      event.preventDefault()
      showPanel(PANELS.at(target)!)
      find(`#tab-${PANELS.at(target)}`).focus()
    })
  })
}

/** How many characters of a term fit across a panel. */
export function panelColumns(): number {
  const [margins, characterWidth] = [90, 8.2]
  return Math.max(30, Math.floor((find("#side").clientWidth - margins) / characterWidth))
}
