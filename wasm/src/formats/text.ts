import { outOfMemory } from "../limits.js";
import { unwrap } from "../result.js";
import type { Seam } from "../seam.js";

/** Text however it was saved. The core tells the encoding, and falls back to Windows-1252 where it is not Unicode. */
export function decodeText(seam: Seam, bytes: Uint8Array): { text: string; isUnicode: boolean } {
  const { isUnicode } = unwrap(seam.send(bytes) ? seam.call("decode", {}) : outOfMemory());
  return { text: new TextDecoder().decode(seam.written()), isUnicode };
}
