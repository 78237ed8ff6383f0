import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { type Browser, chromium } from "playwright-core"

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"]
const ON_A_MAC = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"

/** The program that `CHROMIUM` names, or else one on the path. */
export function findChromium(): string | undefined {
  const { CHROMIUM, PATH = "" } = process.env
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)))
  return (CHROMIUM ? [CHROMIUM] : [...onPath, ON_A_MAC]).find((file) => existsSync(file))
}

/** Headless. Throws if there is none. */
export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium()
  if (executablePath === undefined) throw new Error("No Chromium was found. Install it, or name it in CHROMIUM.")
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] })
}
