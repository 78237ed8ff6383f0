import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("../../../..", import.meta.url))

const FENCED = /^( *)```(.*?) *\n(.*?)^\1```/gms

const inDocs = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"))

/** Each page with its prose and its code blocks. A block's `language` is all that follows its opening fence. */
export const pages = ["README.md", "CONTRIBUTING.md", ...inDocs.map((name) => `docs/${name}`)].map((page) => {
  const text = readFileSync(join(root, page), "utf8").replaceAll("\r\n", "\n")
  const blocks = Array.from(text.matchAll(FENCED), ({ 2: language, 3: code, index }) => {
    const line = text.slice(0, index).split("\n").length
    return { language, code, place: `${page}:${line}`, name: `${page.replace(/\W/g, "-")}-${line}` }
  })
  return { page, prose: text.replace(FENCED, ""), blocks }
})

export const blocksIn = (...languages) =>
  pages.flatMap(({ blocks }) => blocks.filter(({ language }) => languages.includes(language)))
