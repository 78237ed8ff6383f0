// A script in the fragment of a URL, which browsers send to no server. Gzip's checksum finds any damage.
import { LIMITS, megabytes } from "./limits.js"

const PREFIX = "#script="

export function isScriptFragment(fragment: string): boolean {
  return fragment.startsWith(PREFIX)
}

/** Rejects if the script is too long for a link. */
export async function fragmentFor(script: string): Promise<string> {
  const plain = new Blob([script])
  const packed = await new Response(plain.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer()
  const digits = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""))
  const fragment = PREFIX + digits.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")
  if (plain.size > LIMITS.scriptBytes || fragment.length > LIMITS.linkCharacters)
    throw new Error("This script is too long for a link. Save it as a file, and send that.")
  return fragment
}

/** Undefined as soon as there is too much. */
async function unpacked(digits: string): Promise<string | undefined> {
  const packed = Uint8Array.from(atob(digits.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0))
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")).getReader()
  const pieces: Uint8Array<ArrayBuffer>[] = []
  for (let size = 0; size <= LIMITS.scriptBytes; ) {
    const { done, value } = await reader.read()
    if (done) return new Blob(pieces).text()
    pieces.push(value)
    size += value.length
  }
  await reader.cancel()
  return undefined
}

/** Rejects, with a message for the user, if the link is damaged or too large. */
export async function scriptIn(fragment: string): Promise<string> {
  if (fragment.length > LIMITS.linkCharacters)
    throw new Error(`This link is too large: the limit is ${LIMITS.linkCharacters} characters.`)
  const script = await unpacked(fragment.slice(PREFIX.length)).catch(() => {
    throw new Error("This link is damaged, perhaps cut short when it was copied. Ask for it again.")
  })
  if (script === undefined)
    throw new Error(`The script in this link is too large: the limit is ${megabytes(LIMITS.scriptBytes)}.`)
  return script.replace(/\r\n?/g, "\n")
}
