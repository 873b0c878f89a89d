// The list of recent networks: every network that was opened or edited. A record's key contains the network's id and
// revision. An edit adds a record for the new revision and removes the record for the previous one. So if two tabs edit
// the same network, each ends up with its own record, and no edit is lost.
import * as v from "valibot";
import type { Instance } from "#api/basics";
import type { Doc } from "../../document/doc.ts";
import { STORED_REVISION } from "../../document/schemas.ts";
import { packDocs, unpackDocs } from "../../document/stored.ts";
import { VIEW, type View } from "../../document/view.ts";
import { type ParsedRecord, Records } from "../../store/records.ts";
import type { Store } from "../../store/store.ts";

const PREFIX = "network:";

const NETWORK = v.object({
  id: v.string(),
  revision: v.string(),
  name: v.string(),
  arcCount: v.number(),
  view: VIEW,
  revisions: v.array(STORED_REVISION),
  /**
   * Identifies a large network's file by its name, size and reading options. It is absent once the network is edited.
   */
  fingerprint: v.optional(v.string()),
});

export type Recent = ParsedRecord<v.InferOutput<typeof NETWORK>>;

export const networkKey = ({ id, revision }: Pick<Doc, "id" | "revision">) => `${PREFIX}${id}:${revision}`;

/** Returns the record under which a network and its view settings are saved in the store. */
export function networkRecord(doc: Doc, view: View) {
  const { id, revision, name, arcCount, origin, parent } = doc;
  const { revisions, parts } = packDocs([doc]);
  const fingerprint = parent || "instance" in origin ? undefined : origin.fingerprint;
  return {
    key: networkKey(doc),
    value: { id, revision, name, arcCount, view, revisions, fingerprint },
    family: id,
    parts,
  };
}

export class Recents {
  private readonly records: Records<Recent["value"]>;

  constructor(private readonly store: Store) {
    this.records = new Records(store, PREFIX, NETWORK);
  }

  /** Returns the recent networks, newest first. If `id` is given, returns only the versions of that network. */
  list(id?: string): Recent[] {
    return this.records.list(id && `${id}:`).reverse();
  }

  has(doc: Doc): boolean {
    return this.store.get(networkKey(doc)) !== undefined;
  }

  /** Saves a network. After an edit or an undo, pass the previous revision as `replaced` to remove its record. */
  save(doc: Doc, view: View, replaced?: Doc): void {
    const { key, value, ...more } = networkRecord(doc, view);
    const old = replaced && this.store.get(networkKey(replaced));
    const replaces = old ? [{ key: old.key, stamp: old.stamp }] : [];
    this.records.put(key.slice(PREFIX.length), value, { ...more, replaces });
  }

  /** Rebuilds a recent network's document. Returns undefined if the browser has lost some of its data. */
  async load({ value }: Recent): Promise<Doc | undefined> {
    return (await unpackDocs(value.revisions, (id) => this.store.part(id))).get(value.revision);
  }

  /** Returns the recent network that is identical to this instance, if there is one. */
  async findIdentical(instance: Instance): Promise<Doc | undefined> {
    const text = (each?: Instance) =>
      JSON.stringify([each?.source, each?.sink, each?.sources ?? [], each?.sinks ?? [], each?.nodes ?? [], each?.arcs]);
    for (const recent of this.list()) {
      if (recent.value.name !== (instance.name ?? "") || recent.value.arcCount !== instance.arcs.length) continue;
      const doc = await this.load(recent);
      if (doc?.instance && text(doc.instance) === text(instance)) return doc;
    }
    return undefined;
  }

  /** Returns the unedited large network whose file has this fingerprint (name, size and reading options), if any. */
  async findByFingerprint(fingerprint: string): Promise<Doc | undefined> {
    const match = this.list().find(({ value }) => value.fingerprint === fingerprint);
    return match && this.load(match);
  }

  /** Returns the newer version that another tab has made by editing `doc`, if there is one. */
  continuationOf(doc: Doc): Recent | undefined {
    if (this.has(doc)) return undefined;
    return this.list(doc.id).find(({ value }) => value.revisions.some(({ revision }) => revision === doc.revision));
  }
}
