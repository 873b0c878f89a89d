import { failure } from "./result.js";
import type { Failure } from "./types/index.js";

const MEGABYTE = 2 ** 20;

/** The core has this limit too; here it refuses a file before it is read, copied or unpacked. */
export const LARGEST_FILE = 256 * MEGABYTE;
export const LARGEST_LINK = 8 * MEGABYTE;
/** Some apps cut links longer than this. */
export const LONG_LINK = 8000;

export function pastLimit(subject: string, bytes: number): Failure {
  return failure("limit", `${subject} is past the limit of ${bytes / MEGABYTE} MB.`);
}

export function outOfMemory(): Failure {
  return failure("memory", "Memory ran out. Try a smaller instance, a smaller k, or fewer different denominators.");
}
