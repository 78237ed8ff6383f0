import { existsSync } from "node:fs"
import { join, posix } from "node:path"
import { expect, it } from "@effect/vitest"
import { pages, root } from "./support/manual.js"

/** As GitHub makes them. */
const anchorsIn = (prose) =>
  Array.from(prose.matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  )

/** The relative links and images, each as a path from the root. */
function linksOf({ page, prose }) {
  const targets = Array.from(
    prose.replace(/(`+).*?\1/g, "").matchAll(/\]\(([^)\s]+)|\bsrc(?:set)?="([^"]+)"/g),
    (found) => found[1] ?? found[2],
  )
  return targets
    .filter((target) => !/^\w+:/.test(target))
    .map((target) => target.split("#"))
    .map(([file, anchor]) => ({ path: file === "" ? page : posix.join(posix.dirname(page), file), anchor }))
}

function resolves({ path, anchor }) {
  const prose = pages.find(({ page }) => page === path)?.prose ?? ""
  return existsSync(join(root, path)) && (anchor === undefined || anchorsIn(prose).includes(anchor))
}

it.each(pages)("the links of $page resolve", (page) => {
  expect(linksOf(page).filter((link) => !resolves(link))).toEqual([])
})

it("finds a missing file and a missing heading", () => {
  const prose = "[a](cli.md#ehol-repl---json) [b](nothing.md) [`c`](cli.md#nothing) `[d](code)` [e](../LICENSE)"
  expect(linksOf({ page: "docs/new.md", prose }).map(resolves)).toEqual([true, false, false, true])
})

it("the README lists every page", () => {
  const listed = linksOf(pages[0]).map(({ path }) => path)
  expect(
    pages
      .slice(1)
      .filter(({ page }) => !listed.includes(page))
      .map(({ page }) => page),
  ).toEqual([])
})
