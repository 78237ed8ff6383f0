// The user's scripts, each under its own key, so that nothing that is opened can replace another.

export interface Saved {
  readonly id: string
  readonly text: string
}

export type Store = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">

const PREFIX = "effect-hol/script/"
const LONGEST_TITLE = 44

/** The first words of a script, up to the end of a sentence. */
export function titleOf(text: string): string {
  const line = /[^\s(*].*/.exec(text.slice(0, 2000))?.[0] ?? ""
  const title = line.split(/[.:](?:\s|$)|\*\)/)[0]!.trim()
  return title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE - 1)}…` : title || "Untitled"
}

export function createdAt({ id }: Saved): Date {
  return new Date(Number.parseInt(id, 10))
}

export class Shelf {
  /** Where a browser forbids storage, even naming it throws. So it is asked for at each use. */
  constructor(private readonly store: () => Store) {}

  /** Newest first. Empty if there is no storage. */
  all(): Saved[] {
    try {
      const store = this.store()
      const keys = Array.from({ length: store.length }, (_, at) => store.key(at)!).filter((key) =>
        key.startsWith(PREFIX),
      )
      return keys
        .sort()
        .reverse()
        .map((key) => ({ id: key.slice(PREFIX.length), text: store.getItem(key)! }))
    } catch {
      return []
    }
  }

  /**
   * Replaces `previous`, unless another tab has changed it meanwhile: then, as with no `previous`, this is a new script.
   * Throws if storage is full or forbidden.
   */
  save(text: string, previous?: Saved): Saved {
    const store = this.store()
    const isUnchanged = previous !== undefined && store.getItem(PREFIX + previous.id) === previous.text
    const id = isUnchanged ? previous.id : `${Date.now()}-${Math.random().toString(36).slice(2)}`
    store.setItem(PREFIX + id, text)
    return { id, text }
  }

  remove({ id }: Saved): void {
    this.store().removeItem(PREFIX + id)
  }
}
