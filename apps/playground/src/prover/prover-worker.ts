import { answerThePage } from "./answer.js"
import { hostedLibrary } from "./hosted-library.js"
import { newProver } from "./prover.js"

answerThePage(newProver(hostedLibrary))
