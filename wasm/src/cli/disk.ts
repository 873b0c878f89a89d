import { closeSync, createReadStream, existsSync, openSync, readSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { MAX_FILE_BYTES, refusePastLimit } from "../common/limits.js";
import { messageOf, Refusal, refuse } from "../common/result.js";
import { bytesFrom, UnreadFile } from "../types/unread-file.js";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ENOSPC: "there is no space left on the device",
  ENOTDIR: "part of its path is not a folder",
};

/** Returns the cause of a file system error, in words. */
export const causeOf = (error: unknown) => CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);

function refuseFile(action: string, path: string, error: unknown): never {
  if (error instanceof Refusal) throw error;
  const cause =
    action === "write" && !existsSync(dirname(path)) ? `there is no folder ${dirname(path)}` : causeOf(error);
  return refuse("unreadable", `Cannot ${action} ${path}: ${cause}.`);
}

export function save(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    refuseFile("write", path, error);
  }
}

function readInto(target: Uint8Array, path: string): void {
  try {
    const file = openSync(path, "r");
    for (let filled = 0; filled < target.length; ) {
      const count = readSync(file, target, filled, target.length - filled, filled);
      if (count === 0) throw new Error("it grew shorter while it was read");
      filled += count;
    }
    closeSync(file);
  } catch (error) {
    refuseFile("read", path, error);
  }
}

/**
 * Opens a file, or standard input for "-". A regular file is returned unread, so that it can later be read straight
 * into WebAssembly memory. Input of unknown size, such as a pipe, is read at once.
 */
export async function openFile(path: string): Promise<Uint8Array | UnreadFile> {
  const checked = (size: number) => {
    if (size > MAX_FILE_BYTES) refusePastLimit("The file", MAX_FILE_BYTES);
    return size;
  };
  try {
    const found = path === "-" ? undefined : statSync(path);
    if (found?.isFile() && checked(found.size) > 0)
      return new UnreadFile(found.size, (target) => readInto(target, path));
    const pieces: Buffer[] = [];
    let size = 0;
    for await (const piece of path === "-" ? process.stdin : createReadStream(path)) {
      size = checked(size + piece.length);
      pieces.push(piece);
    }
    return Buffer.concat(pieces);
  } catch (error) {
    return refuseFile("read", path, error);
  }
}

export const readBytes = async (path: string) => bytesFrom(await openFile(path));
