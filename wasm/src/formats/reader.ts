// The interface of the readers for other programs' formats. A reader converts its file to a table or to node-link JSON,
// and the C++ core then decides which column or attribute holds which field.
import type { LoadOptions, Result, Summary } from "../types/index.js";
import type { UnreadFile } from "../types/unread-file.js";

/** A further file or sheet, which the C++ core joins to the arcs if it holds a node table or a flow table. */
export interface FurtherTable {
  name: string;
  content: string | Uint8Array | UnreadFile;
  /** A sheet is passed over if it holds neither kind of table. */
  isSheet?: boolean;
}

export interface ReaderInput {
  bytes: Uint8Array;
  options: LoadOptions;
  /** Returns the file as text, in whichever encoding it was saved. */
  decode(): { text: string; isUnicode: boolean };
  /**
   * Loads `text` into the C++ core, replacing any loaded instance. By default it loads the original file.
   * `tables` are joined to it, and so are any further files that the user gave.
   */
  load(text?: string | Uint8Array, options?: LoadOptions, tables?: FurtherTable[]): Result<Summary>;
}

export interface ReaderResult extends Pick<Summary, "format" | "objective"> {
  result: Result<Summary>;
  warnings?: string[];
  /** For a workbook: the name of the sheet that was read, and the names of all its non-empty sheets. */
  sheets?: Pick<Summary["reading"], "sheet" | "sheets">;
  /** Maps a node's id in the file to the node's name. A string that is not a node id is returned unchanged. */
  nameOf?: (id: string) => string;
}

export type Reader = (input: ReaderInput) => ReaderResult | Promise<ReaderResult>;
