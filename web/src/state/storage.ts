// Web Storage, because it is synchronous: the last keystroke before a reload is already written.
import { signal } from "@preact/signals";

type Area = "localStorage" | "sessionStorage";

const PREFIX = "trimf:";
const failing = new Set<string>();

export const cannotSave = signal(false);

/** Nothing where storage is blocked, or the entry is missing or damaged. */
export function readStored<Value>(key: string, area: Area = "localStorage"): Value | undefined {
  try {
    return JSON.parse(window[area].getItem(PREFIX + key) ?? "") ?? undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` removes the entry. */
export function store(key: string, value: unknown, area: Area = "localStorage"): boolean {
  let isStored = true;
  try {
    if (value === undefined) window[area].removeItem(PREFIX + key);
    else window[area].setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    isStored = false;
  }
  failing[isStored ? "delete" : "add"](area);
  cannotSave.value = failing.size > 0;
  return isStored;
}

export function storedKeys(start: string): string[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX + start))
      .map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}
