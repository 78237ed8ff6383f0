import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"

/** Notices that are not at the top of their package. */
const FURTHER_NOTICES = { pako: ["lib/zlib/README"] }

/** The folders of the installed packages that have code in the bundles of an esbuild metafile. */
function bundledFolders({ outputs }) {
  return Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([file]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [])
}

function noticeOf(folder) {
  const read = (name) => readFileSync(join(folder, name), "utf8").trim()
  const { name, version, license } = JSON.parse(read("package.json"))
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to pass on`)
  return [`# ${name} ${version} (${license})`, ...[...files.sort(), ...(FURTHER_NOTICES[name] ?? [])].map(read)].join(
    "\n\n",
  )
}

/** The licence texts of the packages that esbuild bundled. Throws for one that has none. */
export function licencesOf(metafiles) {
  const notices = [...new Set(metafiles.flatMap(bundledFolders))].map(noticeOf)
  return `${[...new Set(notices)].sort().join("\n\n\n")}\n`
}
