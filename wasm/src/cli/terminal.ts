import type { Diagnostic } from "../types/index.js";
import { escapeControls, grouped } from "../wording.js";

export function printLines(lines: string[]): void {
  process.stdout.write(`${lines.map(escapeControls).join("\n")}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${escapeControls(JSON.stringify(value))}\n`);
}

export function printDiagnostics(label: string, listed: Diagnostic[], count: number): void {
  const messages = listed.map(({ message }) => message);
  if (count > listed.length) messages.push(`and ${grouped(count - listed.length)} more`);
  for (const message of messages) process.stderr.write(`${escapeControls(`${label}: ${message}`)}\n`);
}

/** Columns whose heading is in `left` hold text; the rest hold numbers, and align right. */
export function table(headings: string[], rows: string[][], left: string[]): string[] {
  const all = [headings, ...rows].map((row) => row.map(escapeControls));
  const widths = headings.map((_, column) => all.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  const pad = (cell: string, column: number) =>
    left.includes(headings[column] ?? "") ? cell.padEnd(widths[column] ?? 0) : cell.padStart(widths[column] ?? 0);
  return all.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd());
}

/** One line on standard error that rewrites itself, on a terminal only. */
export const progressLine = {
  shown: false,
  show({ phase, done }: { phase: string; done: number }): void {
    if (!process.stderr.isTTY || performance.now() < 300) return;
    process.stderr.write(`\r\x1b[K${phase}… ${Math.round(done * 100)}%`);
    progressLine.shown = true;
  },
  clear(): void {
    if (progressLine.shown) process.stderr.write("\r\x1b[K");
    progressLine.shown = false;
  },
};
