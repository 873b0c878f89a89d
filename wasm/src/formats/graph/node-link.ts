// Helpers for writing node-link JSON for the C++ core. Numbers are handled as strings, so that they remain exact.
import { MAX_ARCS, MAX_FILE_BYTES, refusePastLimit } from "../../common/limits.js";
import { refuse } from "../../common/result.js";
import { grouped } from "../../common/wording.js";
import type { LoadOptions } from "../../types/index.js";

export type Attributes = Map<string, string>;

/**
 * Encodes the text as a JSON value. A plain decimal such as 1.250 is left unquoted, and any other text is quoted. If
 * 1.250 were quoted, the C++ core might take its "." for a thousands separator.
 */
export const jsonOf = (text: string) => (/^(0|[1-9]\d{0,17})(\.\d{1,18})?$/.test(text) ? text : JSON.stringify(text));

/** Returns the attributes as the members of a JSON object, each followed by a comma. */
export function membersOf(attributes: Iterable<[string, string]>): string {
  let members = "";
  for (const [name, text] of attributes) members += `${JSON.stringify(name)}:${jsonOf(text)},`;
  return members;
}

/** Returns whether a node's attribute with this name may be its supply, its demand or its capacity. */
export function mayBeNodeData(name: string, { tableColumns = {} }: LoadOptions): boolean {
  return (
    /suppl|demand|cap/i.test(name) ||
    Object.keys(tableColumns).some((each) => each.toLowerCase() === name.toLowerCase())
  );
}

/** Returns the node's attributes that pass `mayBeNodeData`, or undefined if there are none. */
export function nodeDataIn(attributes: Attributes, options: LoadOptions): Attributes | undefined {
  let data: Attributes | undefined;
  for (const [name, text] of attributes) if (mayBeNodeData(name, options)) data = (data ?? new Map()).set(name, text);
  return data;
}

/**
 * Refuses a graph with too many edges. Call it while parsing, because a short file can describe a huge number of edges.
 */
export function checkEdgeCount(count: number): void {
  if (count > MAX_ARCS) refuse("limit", `The network is past the limit of ${grouped(MAX_ARCS)} arcs.`);
}

/**
 * A text builder that stores its content as UTF-8 chunks, because millions of small strings would not fit in memory.
 */
export class Utf8Text {
  private readonly pieces: Uint8Array[] = [];
  private size = 0;
  private waiting = "";

  add(text: string): void {
    this.waiting += text;
    if (this.waiting.length > 2 ** 16) this.flush();
  }

  /** Yields the content in chunks. A string that was passed to `add` is never split between two chunks. */
  *texts(): Iterable<string> {
    this.flush();
    for (const piece of this.pieces) yield new TextDecoder().decode(piece);
  }

  bytes(): Uint8Array {
    this.flush();
    const whole = new Uint8Array(this.size);
    let at = 0;
    for (const piece of this.pieces.splice(0)) {
      whole.set(piece, at);
      at += piece.length;
    }
    return whole;
  }

  private flush(): void {
    const piece = new TextEncoder().encode(this.waiting);
    this.waiting = "";
    this.pieces.push(piece);
    this.size += piece.length;
    if (this.size > MAX_FILE_BYTES) refusePastLimit("Written out, the network", MAX_FILE_BYTES);
  }
}
