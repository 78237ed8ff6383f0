import { spawnSync } from "node:child_process"
import { tmpdir } from "node:os"
import { fileURLToPath } from "node:url"
import { expect, it } from "@effect/vitest"

const main = fileURLToPath(new URL("../dist/main.js", import.meta.url))
const demo = (...names) => spawnSync(process.execPath, [main, ...names], { cwd: tmpdir(), encoding: "utf8" })

/** Lines that each program must print. */
const expected = {
  monad: [
    "flag: false from its Layer, true inside withFlag",
    "extension: kept, undone",
    "refused: TRANS, as the first theorem is not an equation",
    "after rollback: kept; next tick 1",
    "checkpoints: Truth",
    "proved: |- T, from 0 axioms",
  ],
  "access-control": [
    "gateway and grants agree:\n|- !admin",
    "gateway and proposal differ on the request: owner, locked",
  ],
  compiler: [
    "|- !e stack. run env (compile e) stack = CONS (value env e) stack",
    "[Push 2; Load 0; Add; Push 7; Multiply]",
  ],
  "insertion-sort": [
    "|- !l. sorted (sort l) /\\ permutation (sort l) l",
    "|- sort [3; 1; 4; 1; 5; 9; 2; 6] = [1; 1; 2; 3; 4; 5; 6; 9]",
  ],
  article: ["inferences, 0 assumptions"],
  saved: [
    "proving Twice\nsaved; a second process takes over\nrestored: Bool, ",
    "Classical, Twice\nreplayed: ",
    "extended: ",
    "fourfold",
  ],
  service: [
    '200 {"ok":true,"theorems":[{"name":"limit","statement":"|- limit = 8"}]',
    '"kind":"name"',
    '"kind":"limit"',
  ],
  importing: ["imported: |- !p q. (p ==> q) ==> ~q ==> ~p, from 0 assumptions", "proved: |- !a b. ~a ==> ~(a /\\ b)"],
}

it("runs every program under its heading", () => {
  const { status, stdout, stderr } = demo()
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" })
  for (const [name, lines] of Object.entries(expected)) {
    const section = stdout.split("\n== ").find((part) => part.split("\n")[0].endsWith(`(${name})`))
    for (const line of lines) expect(section).toContain(line)
  }
})

it("runs only the programs named", () => {
  expect(demo("article").stdout.match(/^== .*/gm)).toEqual(["== Checking an OpenTheory article (article)"])
})

it("refuses an unknown name, and lists the known ones", () => {
  const { status, stdout, stderr } = demo("monad", "nothing")
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" })
  expect(stderr).toContain('There is no program "nothing". The programs are: monad, article')
})
