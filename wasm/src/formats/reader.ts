// What a reader of another program's format is given, and gives. It turns its file into a table or node-link JSON, and
// the core gives the columns their meaning.
import type { LoadOptions, Result, Summary } from "../types/index.js";

export interface Source {
  bytes: Uint8Array;
  options: LoadOptions;
  /** The bytes as text, however they were saved. */
  decode(): { text: string; isUnicode: boolean };
  /** Has the core load a text, or else the bytes. The last one loaded stays. */
  load(text?: string | Uint8Array, options?: LoadOptions): Result<Summary>;
}

export interface Converted extends Pick<Summary, "format" | "objective"> {
  result: Result<Summary>;
  warnings?: string[];
  /** Added to the reading, or to the question about it. */
  sheets?: Pick<Summary["reading"], "sheet" | "sheets">;
  /** The name of a node that the file knows by an id. Anything else stays as it is. */
  nameOf?: (id: string) => string;
}

export type Reader = (source: Source) => Converted | Promise<Converted>;
