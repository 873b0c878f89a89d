import { isAscii } from "node:buffer";
import { isatty } from "node:tty";
import { escapeControls, grouped } from "../common/wording.js";
import type { Table } from "../present/table.js";
import type { Diagnostic } from "../types/index.js";
import { writeOut } from "./output.js";

const DELETE = 0x7f;

export function printLines(lines: string[]): void {
  progressLine.clear();
  writeOut(Buffer.from(`${lines.map(escapeControls).join("\n")}\n`));
}

export function printJson(value: unknown): void {
  printLines([JSON.stringify(value)]);
}

/**
 * Prints a chunk of JSON, escaping control characters that could affect the terminal. JSON has already escaped the
 * characters below U+0020. So a chunk needs more escaping only if it contains DELETE (U+007F) or non-ASCII bytes.
 */
export function printJsonChunk(piece: Uint8Array): void {
  progressLine.clear();
  const bytes = Buffer.from(piece.buffer, piece.byteOffset, piece.length);
  writeOut(isAscii(bytes) && !bytes.includes(DELETE) ? bytes : Buffer.from(escapeControls(bytes.toString())));
}

/** Returns the diagnostics, followed by one that counts the rest if there are `count` in all. */
export const withRest = (listed: Diagnostic[], count: number): Diagnostic[] =>
  count > listed.length ? [...listed, { message: `and ${grouped(count - listed.length)} more` }] : listed;

export function printDiagnostics(label: string, listed: Diagnostic[], count: number): void {
  progressLine.clear();
  for (const { message } of withRest(listed, count))
    process.stderr.write(`${escapeControls(`${label}: ${message}`)}\n`);
}

/** Prints one note or warning on standard error. */
export const printMessage = (label: "note" | "warning", message: string) => printDiagnostics(label, [{ message }], 1);

/** Returns the table as indented lines of aligned text, with numeric columns right-aligned. */
export function alignedLines({ headings, rows }: Table): string[] {
  const all = [headings.map((heading) => heading.replace(/#$/, "")), ...rows].map((row) => row.map(escapeControls));
  const widths = headings.map((_, column) => all.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  const pad = (cell: string, column: number) =>
    headings[column]?.endsWith("#") ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
  return all.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd());
}

/**
 * A progress line on standard error that is overwritten in place. It shows only on a terminal, and only after 300 ms.
 */
export const progressLine = {
  shown: false,
  show({ phase, done }: { phase: string; done: number }): void {
    progressLine.say(`${phase}… ${Math.round(done * 100)}%`);
  },
  say(text: string): void {
    if (!isatty(2) || performance.now() < 300) return;
    // Truncate to the terminal's width, because a carriage return cannot overwrite a line that has wrapped.
    process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
    progressLine.shown = true;
  },
  clear(): void {
    if (progressLine.shown) process.stderr.write("\r\x1b[K");
    progressLine.shown = false;
  },
};
