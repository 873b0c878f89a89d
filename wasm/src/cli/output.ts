// Writes to standard output, with blocking writes if the system allows them. It avoids process.stdout, which keeps a
// copy of all output that a pipe is not ready for. For a large answer, that copy takes a lot of memory.
import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { causeOf } from "./disk.js";

const STANDARD_OUTPUT = 1;

/**
 * Set to process.stdout the first time that output is written through it. All later output must also go through it,
 * because a direct write could overtake the bytes that it has queued.
 */
let stream: NodeJS.WriteStream | undefined;

/** Exits after a write error. A closed pipe counts as success, because a reader such as `head` may stop early. */
function quit(error: NodeJS.ErrnoException): never {
  if (error.code === "EPIPE") process.exit(0);
  process.stderr.write(`error: Cannot write the output: ${causeOf(error)}.\n`);
  process.exit(2);
}

function queue(bytes: Uint8Array): void {
  stream ??= process.stdout.on("error", quit);
  stream.write(Buffer.from(bytes));
}

/** Writes the bytes to standard output. The caller may overwrite `bytes` as soon as this returns. */
export function writeOut(bytes: Uint8Array): void {
  let written = 0;
  try {
    // Write directly unless the output is a terminal: a Windows terminal shows UTF-8 only through process.stdout.
    while (written < bytes.length && !stream && !isatty(STANDARD_OUTPUT))
      written += writeSync(STANDARD_OUTPUT, bytes, written);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") quit(error as NodeJS.ErrnoException);
  }
  if (written < bytes.length) queue(bytes.subarray(written));
}
