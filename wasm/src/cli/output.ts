// Standard output. process.stdout would queue a copy of all that a pipe cannot take at once, so this waits for the
// reader wherever the system lets it.
import { writeSync } from "node:fs";
import { isatty } from "node:tty";

const STANDARD_OUTPUT = 1;

/** Once this has been written to, all the rest has to follow through it. */
let stream: NodeJS.WriteStream | undefined;

/** A reader such as `head` may stop early, which is no fault. */
const quit = (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1);

function queue(bytes: Uint8Array): void {
  stream ??= process.stdout.on("error", quit);
  stream.write(Buffer.from(bytes));
}

/** `bytes` may change as soon as this returns. */
export function writeOut(bytes: Uint8Array): void {
  let written = 0;
  try {
    // A terminal on Windows takes UTF-8 only through the stream.
    while (written < bytes.length && !stream && !isatty(STANDARD_OUTPUT))
      written += writeSync(STANDARD_OUTPUT, bytes, written);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") quit(error as NodeJS.ErrnoException);
  }
  if (written < bytes.length) queue(bytes.subarray(written));
}
