// Converts documents to and from their stored form: a list of revisions, parents first. Bulky data goes into separate
// values, called parts, which are written only once. That keeps the list small enough to write at every keystroke.
import * as v from "valibot";
import { type Doc, docFrom, revisionsOf, withStep } from "./doc.ts";
import { ORIGIN, STEP, type StoredRevision } from "./schemas.ts";

const MAX_INLINE_CHARACTERS = 2000;

interface Packed {
  stored: StoredRevision;
  parts: Record<string, unknown>;
}

const packedCache = new WeakMap<Doc, Packed>();

function packOne({ id, revision, parent, step, origin }: Doc): Packed {
  const stored: StoredRevision = parent ? { revision, parent: parent.revision } : { revision, id };
  const parts: Record<string, unknown> = {};
  const asPart = (kind: string, value: unknown) => {
    parts[`${id}/${revision}.${kind}`] = value;
    return `${id}/${revision}.${kind}`;
  };
  const { file, original, ...rest } = { file: undefined, original: undefined, ...origin };
  const content = step ?? rest;
  if (!step && file) stored.file = asPart("file", file);
  if (!step && original) stored.original = asPart("original", original);
  if (JSON.stringify(content).length <= MAX_INLINE_CHARACTERS) stored.content = content;
  else stored.part = asPart(step ? "step" : "origin", content);
  return { stored, parts };
}

/**
 * Serialises the documents and all their ancestors as a list of revisions. Bulky values are returned in `parts`, to be
 * stored separately. The revisions refer to those values by key.
 */
export function packDocs(docs: Doc[]): { revisions: StoredRevision[]; parts: Record<string, unknown> } {
  const all = new Map<string, Packed>();
  for (const doc of docs) {
    if (all.has(doc.revision)) continue;
    const missing = doc.parent && all.has(doc.parent.revision) ? [doc] : revisionsOf(doc);
    for (const each of missing.filter(({ revision }) => !all.has(revision))) {
      const packed = packedCache.get(each) ?? packOne(each);
      packedCache.set(each, packed);
      all.set(each.revision, packed);
    }
  }
  const packed = [...all.values()];
  return {
    revisions: packed.map(({ stored }) => stored),
    parts: Object.assign({}, ...packed.map(({ parts }) => parts)),
  };
}

/**
 * Rebuilds stored documents, and returns them keyed by revision. A revision whose data is missing or damaged is left
 * out, and so are its descendants.
 */
export async function unpackDocs(
  revisions: StoredRevision[],
  readPart: (id: string) => Promise<unknown>,
): Promise<Map<string, Doc>> {
  const docs = new Map<string, Doc>();
  const readBlob = async (id?: string) => {
    const part = id && (await readPart(id));
    return part instanceof Blob ? part : undefined;
  };
  for (const { revision, parent, id, content: inline, part, ...fileParts } of revisions) {
    const content = part ? await readPart(part) : inline;
    if (parent) {
      const [before, step] = [docs.get(parent), v.safeParse(STEP, content)];
      if (before && step.success) docs.set(revision, withStep(before, step.output, revision));
      continue;
    }
    const origin = v.safeParse(ORIGIN, content);
    const [file, original] = [await readBlob(fileParts.file), await readBlob(fileParts.original)];
    if (!origin.success) continue;
    if ("instance" in origin.output) docs.set(revision, docFrom(origin.output, id, revision));
    else if (file) docs.set(revision, docFrom({ ...origin.output, file, original }, id, revision));
  }
  return docs;
}
