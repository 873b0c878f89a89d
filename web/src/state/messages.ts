import { signal } from "@preact/signals";
import type { Failure } from "#api/basics";
import { CANCELLED } from "../worker/client.ts";

export interface Trouble {
  title: string;
  failure: Failure;
  retry?: () => void;
}

/** What went wrong in the last thing that the user did, and what is worth knowing about it. The next change clears both. */
export const trouble = signal<Trouble | undefined>(undefined);
export const notes = signal<string[]>([]);

export function report(title: string, failure: Failure, retry?: () => void): void {
  if (failure !== CANCELLED) trouble.value = { title, failure, retry: failure.kind === "memory" ? retry : undefined };
}

export function clearMessages(): void {
  trouble.value = undefined;
  if (notes.peek().length > 0) notes.value = [];
}
