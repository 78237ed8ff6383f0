import { answerThePage } from "./answer.js"
import { checker } from "./checker.js"

answerThePage(checker)
