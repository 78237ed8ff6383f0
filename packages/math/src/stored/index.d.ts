// scripts/store.js generates this module in dist/stored, after the compiler has run.
import type { StoredForm } from "@effect-hol/theory"

export const manifest: Readonly<Record<string, { readonly needs: readonly string[]; fetch(): Promise<StoredForm> }>>
