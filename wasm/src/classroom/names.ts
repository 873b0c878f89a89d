/** Names match whatever their case and spacing. A student's exercises are seeded by this, so it never changes. */
export function nameKey(name: string): string {
  return name.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();
}

const PLAIN_LETTERS: Record<string, string> = { ß: "ss", ø: "o", ł: "l", đ: "d", ı: "i", æ: "ae", œ: "oe", ə: "e" };

/** The words of a text as someone would type them on a foreign keyboard. */
export function folded(text: string): string {
  const bare = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, "");
  const words = bare.replace(/[ßøłđıæœə]/g, (letter) => PLAIN_LETTERS[letter] ?? letter).match(/[\p{L}\p{N}]+/gu);
  return words?.join(" ") ?? "";
}

export const isMail = (text: string) => /^[^\s@]{1,64}@[^\s@]+$/.test(text);
