import { readdirSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { beforeAll, expect, it } from "@effect/vitest"
import { root } from "../scripts/workspace.js"
import { installInEmptyProject, itHasAWorkingCommand, run, scratchFolder } from "./support.js"

const scratch = scratchFolder()
const [repository, project] = [join(scratch, "repository"), join(scratch, "project")]
const address = `git+${pathToFileURL(repository)}`
const installed = join(project, "node_modules/effect-hol")

beforeAll(async () => {
  // A repository of the files as they are now, so that changes that are not yet committed are tested too.
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"]
  const git = (...args) =>
    run(
      root,
      "git",
      ...settings.flatMap((setting) => ["-c", setting]),
      "--git-dir",
      join(repository, ".git"),
      "--work-tree",
      root,
      ...args,
    )
  await run(scratch, "git", "init", "--quiet", repository)
  await git("add", "--all")
  await git("commit", "--quiet", "--no-verify", "--message", "The working tree")
  await installInEmptyProject(project, [address])
})

it("installs the command and nothing else", () => {
  expect(readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["effect-hol"])
  expect(readdirSync(installed).sort()).toEqual(["LICENSE", "README.md", "apps", "package.json"])
})

it("refuses a global install, which npm would leave broken, and names the way that works", async () => {
  const install = run(scratch, "npm", "install", "--global", "--prefix", join(scratch, "global"), address)
  await expect(install).rejects.toThrow("run `npm install -g .` instead")
})

itHasAWorkingCommand(project, join(installed, "apps/cli"))
