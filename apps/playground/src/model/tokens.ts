// Tokens for colouring and for finding one's way in a tactic. What a script means is for the interpreter to say.

export type Kind =
  | "space"
  | "comment"
  | "string"
  | "number"
  | "keyword"
  | "tactical"
  | "tactic"
  | "name"
  | "sign"
  | "backquote"
  | "term"
  | "logic"

/** What is open at a point of the text. */
export interface Mode {
  comments: number
  inString: boolean
  inTerm: boolean
}

export interface Token {
  readonly kind: Kind
  readonly text: string
  readonly from: number
  readonly to: number
}

const KEYWORD =
  /^(and|as|begin|do|done|downto|else|end|exception|false|for|fun|function|if|in|let|match|of|rec|then|to|true|try|type|when|while|with)$/
const TACTICAL = /^(THEN[LC]?|ORELSEC?|THEN_TCL|ORELSE_TCL|REPEAT|TRY)$/
const LOGIC = /^([!?@\\~]|\?!|\/\\|\\\/|==>|<=>|\|-|if|then|else|let|in)$/

const IN_COMMENT = /\(\*|\*\)|"[^"\n]*"|[^(*"]+|[\s\S]/y
const IN_STRING = /"|\\[\s\S]?|[^"\\]+/y
const IN_TERM = /\s+|[\w']+|==>|<=>|\/\\|\\\/|\?!|\|-|[\s\S]/y
const IN_CODE = /\s+|\(\*|'(?:[^\\']|\\.)'|[\w']+|;;|[\s\S]/y

export function newMode(inTerm = false): Mode {
  return { comments: 0, inString: false, inTerm }
}

function kindInCode(text: string, mode: Mode): Kind {
  if (text === "(*") mode.comments = 1
  mode.inString = text === '"'
  if (mode.comments > 0) return "comment"
  if (mode.inString || /^'.+'$/.test(text)) return "string"
  if (/^\s/.test(text)) return "space"
  if (/^\d/.test(text)) return "number"
  if (KEYWORD.test(text)) return "keyword"
  if (TACTICAL.test(text)) return "tactical"
  if (/_(TAC|THEN|CONV|RULE|ASSUM)$/.test(text)) return "tactic"
  return /^\w/.test(text) ? "name" : "sign"
}

function kindOf(text: string, mode: Mode): Kind {
  if (mode.comments > 0) {
    mode.comments += Number(text === "(*") - Number(text === "*)")
    return "comment"
  }
  if (mode.inString) {
    mode.inString = text !== '"'
    return "string"
  }
  if (text === "`") {
    mode.inTerm = !mode.inTerm
    return "backquote"
  }
  if (mode.inTerm) return LOGIC.test(text) ? "logic" : "term"
  return kindInCode(text, mode)
}

/** The token at `from`, which must be inside the text. It updates `mode`. */
export function tokenAt(source: string, from: number, mode: Mode): Token {
  const pattern = mode.comments > 0 ? IN_COMMENT : mode.inString ? IN_STRING : mode.inTerm ? IN_TERM : IN_CODE
  pattern.lastIndex = from
  const text = pattern.exec(source)![0]
  return { kind: kindOf(text, mode), text, from, to: from + text.length }
}

export function tokensOf(source: string, mode = newMode()): Token[] {
  const tokens: Token[] = []
  for (let at = 0; at < source.length; at = tokens.at(-1)!.to) tokens.push(tokenAt(source, at, mode))
  return tokens
}
