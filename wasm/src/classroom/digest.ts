/** FNV-1a, 32 bits. It tells exercises apart and spreads seeds; it is no protection against forgery. */
export function digest(text: string): number {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}
