import { once } from "node:events"
import { createServer, type Server } from "node:http"
import type { AddressInfo } from "node:net"
import { fileURLToPath } from "node:url"
import sirv from "sirv"
import { POLICY } from "./policy.js"

export const SITE: string = fileURLToPath(new URL("../site", import.meta.url))

export interface Served {
  readonly url: string
  readonly server: Server
}

/** Serves the built site on loopback. Port 0 is any free one. Rejects if the port cannot be had. */
export async function serve(port: number): Promise<Served> {
  const files = sirv(SITE, {
    // Looks at the disk for each request, so that a rebuild needs no restart.
    dev: true,
    gzip: true,
    etag: true,
    setHeaders(response): void {
      // The page has the policy in a tag too, but workers and framing obey only a header.
      response.setHeader("Content-Security-Policy", `${POLICY}; frame-ancestors 'none'`)
      response.setHeader("X-Content-Type-Options", "nosniff")
    },
  })
  const server = createServer((request, response) => {
    // The page asks for no ranges, and sirv throws on one that runs backwards.
    delete request.headers.range
    files(request, response)
  })
  await once(server.listen(port, "127.0.0.1"), "listening")
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, server }
}
