// What the page and its worker both know about the instance at hand.
import type {
  Distance,
  Edit,
  Instance,
  LoadOptions,
  Result,
  Row,
  Scene,
  Solution,
  Summary,
  Verdict,
} from "#api/basics";

/** A small instance is the page's own data, cells as typed. It can be linked and saved. */
export interface DataDoc {
  kind: "data";
  instance: Instance;
}

/** A large one lives in the worker. The page keeps what it takes to build it again: the file and the edits since. */
export interface FileDoc {
  kind: "file";
  id: string;
  name: string;
  file: Blob;
  options: LoadOptions;
  edits: Edit[];
}

export type Doc = DataDoc | FileDoc;

export const MOST_SMALL_ARCS = 5000;
export const MOST_DRAWN = 80;

export function isSmall({ arcCount, nodeCount }: Summary): boolean {
  return arcCount <= MOST_SMALL_ARCS && nodeCount <= 2 * MOST_SMALL_ARCS;
}

export function nameOf(doc: Doc): string {
  return (doc.kind === "data" ? doc.instance.name : doc.name) || "Untitled network";
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).reduce((id, part) => id + part.toString(36), "");
}

/** How many items of each list come with an analysis. Tables ask for the rest as they scroll. */
export const FIRST_ROWS = 100;

/** How far to go. A large instance shows each stage as it comes. */
export type Stage = "read" | "check" | "repair" | "inverse";

export interface Analysis {
  summary: Summary;
  stage: Stage;
  verdict?: Verdict;
  repair?: Solution;
  inverse?: Solution;
  comparison: Partial<Record<Distance, Result<Solution>>>;
  rows: Row[];
  scene: Scene;
}
