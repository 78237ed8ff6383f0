// Elements are only ever made here, from nodes and plain text, so no text of a user's is read as HTML.

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag)
  made.className = className
  made.append(...children)
  return made
}

export function find<Found extends HTMLElement = HTMLElement>(selector: string): Found {
  return document.querySelector(selector)!
}

export function onClick(selector: string, act: () => unknown): void {
  const button = find(selector)
  button.addEventListener("click", () => button.getAttribute("aria-disabled") !== "true" && act())
}

/** Unlike `disabled`, this leaves the keyboard's focus where it is. */
export function setEnabled(selector: string, isEnabled: boolean): void {
  find(selector).setAttribute("aria-disabled", String(!isEnabled))
}

/** A screen reader would say the same text again. */
export function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content)
  Object.assign(element("a", ""), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

/** Makes a button open the file picker `input`. */
export function pickWith(button: string, input: string, take: (file: File) => unknown): void {
  const picker = find<HTMLInputElement>(input)
  onClick(button, () => picker.click())
  picker.addEventListener("change", () => {
    const file = picker.files?.[0]
    // So that the same file can be picked again.
    picker.value = ""
    if (file !== undefined) take(file)
  })
}
