// IndexedDB is asynchronous, so a reload can overtake the last keystroke. The journal holds each small change in
// localStorage, which is synchronous, until the database has it.
import * as v from "valibot";
import { CHANGE, type Change, type Copy, type Leftover } from "./change.ts";
import type { WebStorage } from "./web-storage.ts";

const PREFIX = "journal1:";
const MOST_CHARACTERS = 250_000;

export const isJournalKey = (key: string) => key.startsWith(PREFIX);

export class Journal {
  constructor(private readonly storage: WebStorage) {}

  /** Nothing where the change is too large, or the storage refuses it. An entry is never written twice. */
  write(change: Change): Copy | undefined {
    if (Object.values(change.parts ?? {}).some((part) => part instanceof Blob)) return undefined;
    const copy = { key: `${PREFIX}${change.stamp}:${change.key}`, text: JSON.stringify(change) };
    return copy.text.length <= MOST_CHARACTERS && this.storage.write(copy.key, copy.text) ? copy : undefined;
  }

  /** Keeps an entry that has changed since it was read: a tab of an earlier release may have written to it. */
  drop({ key, text }: Copy): void {
    if (this.storage.text(key) === text) this.storage.remove(key);
  }

  /** Oldest first. Some may be those of a tab that is still open, and replaying them does no harm. */
  leftovers(): Leftover[] {
    const read = (key: string): Leftover[] => {
      const change = v.safeParse(CHANGE, this.storage.json(key));
      return change.success ? [{ change: change.output, copy: { key, text: this.storage.text(key) ?? "" } }] : [];
    };
    const keys = this.storage.keys().filter(isJournalKey);
    return keys.flatMap(read).sort((a, b) => a.change.stamp - b.change.stamp);
  }
}
