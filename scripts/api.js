// Compares the built packages' public signatures with the reports in api/. With --update it writes the reports.
import { spawnSync } from "node:child_process"
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, relative } from "node:path"
import { pathToFileURL } from "node:url"
import { parseArgs } from "node:util"
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor"
import { releasedPackages, root } from "./workspace.js"

const { values: flags } = parseArgs({ options: { update: { type: "boolean" } } })
const scratch = mkdtempSync(join(tmpdir(), "ehol-api-"))
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }))
const [committed, built] = [join(root, "api"), join(scratch, "api")]

function publicEntries({ manifest }) {
  return Object.entries(manifest.exports ?? {}).filter(([subpath, { types }]) => types && subpath !== "./internal")
}

/** API Extractor reads one module for a package, so each subpath is made a namespace of the main one. */
function writeJoinedEntry(library) {
  const lines = publicEntries(library).map(([subpath, target]) => {
    const from = JSON.stringify(relative(scratch, join(library.folder, target.default)))
    const namespace = `subpath_${subpath.slice(2).replace(/\W/g, "_")}`
    return subpath === "." ? `export * from ${from}` : `import * as ${namespace} from ${from}\nexport { ${namespace} }`
  })
  const file = join(scratch, `${library.name}.d.mts`)
  writeFileSync(file, lines.join("\n"))
  return file
}

function configOf({ name, folder }, entry) {
  const compilerOptions = { module: "NodeNext", lib: ["ES2023"], types: [], strict: true, skipLibCheck: true }
  return ExtractorConfig.prepare({
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: scratch,
        // A type that a signature mentions is part of that signature, exported or not.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: "error" } } },
    },
    packageJsonFullPath: join(folder, "package.json"),
  })
}

/** The declarations alone: whether one has a comment is no part of the promise. */
function declarationsOf({ name }, config, compilerState) {
  const messageCallback = (message) => {
    message.handled = message.logLevel !== "error"
  }
  const { succeeded } = Extractor.invoke(config, { localBuild: true, compilerState, messageCallback })
  if (!succeeded) throw new Error(`API Extractor cannot read ${name}. Is it built?`)
  const report = readFileSync(join(scratch, `${name}.api.md`), "utf8")
  return report
    .slice(report.indexOf("```ts"))
    .replace(/^ *\/\/.*\n/gm, "")
    .replace(/\n{3,}/g, "\n\n")
}

/** The declarations do not tell a class that is exported from one whose type alone is. */
async function valuesOf(library) {
  const sections = publicEntries(library).map(async ([subpath, target]) => {
    const names = Object.keys(await import(pathToFileURL(join(library.folder, target.default))))
    return `## Values of \`${library.manifest.name}${subpath.slice(1)}\`\n\n\`\`\`\n${names.join("\n")}\n\`\`\`\n`
  })
  return (await Promise.all(sections)).join("\n")
}

const libraries = releasedPackages().filter((library) => publicEntries(library).length > 0)

const configs = libraries.map((library) => configOf(library, writeJoinedEntry(library)))
const compilerState = CompilerState.create(configs[0], {
  additionalEntryPoints: configs.map((config) => config.mainEntryPointFilePath),
})
mkdirSync(built)
for (const [index, library] of libraries.entries()) {
  const heading = `# ${library.manifest.name}\n\nWritten by \`npm run api:update\`. \`subpath_NAME\` stands for the entry point \`/NAME\`.\n`
  writeFileSync(
    join(built, `${library.name}.md`),
    [heading, declarationsOf(library, configs[index], compilerState), await valuesOf(library)].join("\n"),
  )
}

if (flags.update) {
  rmSync(committed, { recursive: true, force: true })
  cpSync(built, committed, { recursive: true })
} else {
  const diff = ["--no-pager", "diff", "--no-index", "--ignore-cr-at-eol", "--exit-code", committed, built]
  if (spawnSync("git", diff, { stdio: "inherit" }).status !== 0) {
    console.error("The public API differs from api/. If docs/install.md allows the change, run `npm run api:update`.")
    process.exitCode = 1
  }
}
