// `ehol prove` with only a formula and `--json`. As for articles, such a call needs neither the parser of calls nor the
// platform's services.
import { settle } from "./prove/settle.js"
import { runCall } from "./run-call.js"

const args = process.argv.slice(3)
const formula = args.find((arg) => arg !== "--json")!

runCall(settle({ formula, json: args.includes("--json"), timeout: undefined }), { promptly: true })
