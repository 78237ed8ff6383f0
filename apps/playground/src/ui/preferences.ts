// Small choices, kept for this tab and for the next one. Where storage is blocked they are just forgotten.
import { find } from "./dom.js"

export function recall(name: string): string | undefined {
  try {
    return (
      sessionStorage.getItem(`effect-hol/chosen-${name}`) ??
      localStorage.getItem(`effect-hol/chosen-${name}`) ??
      undefined
    )
  } catch {
    return undefined
  }
}

export function remember(name: string, value: string): void {
  try {
    for (const store of [sessionStorage, localStorage]) store.setItem(`effect-hol/chosen-${name}`, value)
  } catch {}
}

export function setUpTheme(): void {
  const list = find<HTMLSelectElement>("#theme")
  list.value = recall("theme") ?? "system"
  document.documentElement.dataset.theme = list.value
  list.addEventListener("change", () => {
    document.documentElement.dataset.theme = list.value
    remember("theme", list.value)
  })
}
