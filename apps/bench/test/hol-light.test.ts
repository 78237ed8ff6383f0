import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, afterEach, expect, it } from "@effect/vitest"
import { loadedHolLight, stopHolLight } from "../dist/hol-light.js"
import { findPhrases, scriptOf } from "../dist/phrases.js"

const scratch = mkdtempSync(join(tmpdir(), "bench-"))
afterAll(() => rmSync(scratch, { recursive: true }))
afterEach(stopHolLight)

/** Answers the phrases that the driver adds, and repeats any other. Its clock counts lines. */
function standIn(name, truth) {
  const code = `#!${process.execPath}
    require("fs").appendFileSync(__filename + ".starts", "x")
    let lines = 0
    require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
      lines++
      if (line === "exit 0;;") process.exit(0)
      console.log(line === "TRUTH;;" ? "${truth}" : line.includes("Sys.time") ? "clock: " + lines
        : line.includes("print_endline") ? "<end of answer>" : line)
    })`
  writeFileSync(join(scratch, name), code, { mode: 0o755 })
  return join(scratch, name)
}

it("starts HOL Light once, and keeps its answers apart", async () => {
  const program = standIn("good", "val it : thm = |- T")
  expect(await (await loadedHolLight(program)).run("one;;")).toBe("one;;\n")
  const { seconds, output } = await (await loadedHolLight(program)).time("two;;\nthree;;")
  expect([seconds, output.includes("one"), output.includes("three")]).toEqual([3, false, true])
  expect(readFileSync(`${program}.starts`, "utf8")).toBe("x")
  await expect((await loadedHolLight(program)).run("exit 0;;")).rejects.toThrow("ended without an answer")
})

it("does not time a start that failed", async () => {
  await expect(loadedHolLight(standIn("bare", "Unbound constructor"))).rejects.toThrow("did not load HOL Light")
  await stopHolLight()
  await expect(loadedHolLight(join(scratch, "absent"))).rejects.toThrow("ENOENT")
})

it("finds phrases by name, and each line's phrase", () => {
  const [first, second] = ["let A = prove\n (`T`,\n  TAC);;", "let A' = prove(`F`, TAC);;"]
  writeFileSync(join(scratch, "a.ml"), `let B = prove_other x;;\n${first}\n\n${second} (* note *)\n`)
  const find = (...names) =>
    findPhrases(
      scratch,
      names.map((name) => ["a.ml", name]),
    )
  const { text, owners } = scriptOf(find("A'", "A"))
  expect(text).toBe(`${second}\n${first}\n`)
  expect(owners.map(({ name }) => name)).toEqual(["A'", "A", "A", "A"])
  expect(() => find("B")).toThrow("does not prove B")
  expect(() => findPhrases(scratch, [["b.ml", "A"]])).toThrow("--hol-light-dir")
})
