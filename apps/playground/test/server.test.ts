import { spawnSync } from "node:child_process"
import { fileURLToPath } from "node:url"
import { expect, it, onTestFinished } from "vitest"
import { serve } from "../dist/node/server.js"

async function served() {
  const { url, server } = await serve(0)
  onTestFinished(() => void server.close())
  return { url, ...server.address() }
}

it("serves the site alone, on loopback, compressed and under a strict policy", async () => {
  const { url, address } = await served()
  const page = await fetch(url, { headers: { "accept-encoding": "gzip" } })
  expect([address, page.headers.get("content-encoding")]).toEqual(["127.0.0.1", "gzip"])
  expect(page.headers.get("content-security-policy")).toMatch(/^default-src 'none'(?!.*unsafe)/)
  expect(await page.text()).toContain(`content="default-src 'none'`)
  expect((await fetch(`${url}..%2fprotocol.js`)).status).toBe(404)
  expect((await fetch(url, { headers: { range: "bytes=9-2" } })).status).toBe(200)
})

it("says what to do about a port that is taken or is none", async () => {
  const main = fileURLToPath(new URL("../dist/node/main.js", import.meta.url))
  const start = (port) => spawnSync(process.execPath, [main, "--port", port], { encoding: "utf8", timeout: 30_000 })
  expect(start(String((await served()).port))).toMatchObject({ status: 2, stderr: expect.stringContaining("in use") })
  expect(start("x")).toMatchObject({ status: 2, stderr: expect.stringContaining("takes a number") })
})
