import { parseArgs } from "node:util"
import { SITE, serve } from "./server.js"

/** Always the same, since a browser keeps saved scripts by port. */
const PORT = "4630"

try {
  const { port } = parseArgs({ options: { port: { type: "string", default: PORT } } }).values
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error("--port takes a number from 0 to 65535")
  const { url } = await serve(Number(port))
  console.log(`The playground is at ${url} (Ctrl-C stops it).\nAny static host can serve ${SITE}`)
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException
  console.error(
    code === "EADDRINUSE" ? "The port is in use. Choose another: npm run playground -- --port 4631" : message,
  )
  process.exitCode = 2
}
