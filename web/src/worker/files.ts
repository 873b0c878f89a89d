import { LARGEST_FILE, pastLimit, Refusal, refuse } from "#api/basics";

/** The whole file or a Refusal, never a part of it. */
export async function bytesOf(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size > LARGEST_FILE) throw new Refusal(pastLimit("The file", LARGEST_FILE));
  return new Uint8Array(
    await file.arrayBuffer().catch(() => refuse("unreadable", "The browser could not read the file.")),
  );
}
