// The encoding of a zip's file names. An entry either has the UTF-8 flag, or is by the standard in code page 437.
import { strFromU8, strToU8 } from "fflate";

/** The characters of the bytes from 128 to 255. */
const CODE_PAGE_437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** The central directory stands at the end, and this much holds it for the most files that are read. */
const DIRECTORY_BYTES = 8 * 2 ** 20;
const ENTRY = { signature: 0x02014b50, flagsAt: 8, nameLengthAt: 28, nameAt: 46 };
const UTF8_FLAG = 0x800;

/** Returns the names without the UTF-8 flag, one character a byte, which is how fflate gives them. */
function unflaggedNames(zip: Uint8Array): Set<string> {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const names = new Set<string>();
  for (let at = Math.max(0, zip.length - DIRECTORY_BYTES); at + ENTRY.nameAt <= zip.length; at++) {
    if (view.getUint32(at, true) !== ENTRY.signature) continue;
    const start = at + ENTRY.nameAt;
    const name = zip.subarray(start, start + view.getUint16(at + ENTRY.nameLengthAt, true));
    if (!(view.getUint16(at + ENTRY.flagsAt, true) & UTF8_FLAG)) names.add(strFromU8(name, true));
    at = start + name.length - 1;
  }
  return names;
}

/** Some programs write UTF-8 or Latin-1 without saying so. Latin-1's letters are lines and symbols in code page 437. */
function decoded(latin1: string): string {
  const utf8 = strFromU8(strToU8(latin1, true));
  if (!utf8.includes("\ufffd")) return utf8;
  const isLatin1 = /[\xc0-\xe0\xe2-\xff]/.test(latin1) && !/[\x80-\xa5]/.test(latin1);
  return isLatin1 ? latin1 : latin1.replace(/[\x80-\xff]/g, (byte) => CODE_PAGE_437.charAt(byte.charCodeAt(0) - 128));
}

/** Returns a function from the name that fflate gives a file of this zip to the name that was meant. */
export function nameDecoder(zip: Uint8Array): (name: string) => string {
  const unflagged = unflaggedNames(zip);
  return (name) => (unflagged.has(name) ? decoded(name) : name);
}
