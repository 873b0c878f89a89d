// Makes and restores backups of the whole store. A backup is a zip of backup.json and the snapshots of the large networks.
import * as v from "valibot";
import { caught, type Result, refuse, unwrap } from "#api/basics";
import { STORED_REVISION } from "../../document/schemas.ts";
import { ENTRY, type Entry } from "../../store/change.ts";
import { orUndefined } from "../../store/or-undefined.ts";
import { Records } from "../../store/records.ts";
import type { Store } from "../../store/store.ts";
import { type ArchiveService, MAX_ARCHIVE_BYTES } from "../../worker/archive-service.ts";
import type { WorkerClient } from "../../worker/client.ts";
import { forWorker, type SentFile } from "../../worker/files.ts";
import { DECISION_PREFIX, HAND_IN_PREFIX, SET_PREFIX, setKeyIn } from "../classroom/teacher-store.ts";

const FORMAT = "trimf-backup/1";
const INDEX = "backup.json";
const COVERAGE_PREFIX = "backup:";

const BACKUP = v.object({
  madeAt: v.number(),
  records: v.array(ENTRY),
  parts: v.record(v.string(), v.unknown()),
  /** Maps the id of each stored file to its name in the zip. */
  files: v.record(v.string(), v.string()),
});

export interface BackupContents {
  networks: number;
  sets: number;
  handIns: number;
  attempts: number;
}

function contentsOf(records: Entry[]): BackupContents {
  const count = (prefix: string) => records.filter(({ key }) => key.startsWith(prefix)).length;
  return {
    networks: count("network:"),
    sets: count(SET_PREFIX),
    handIns: count(HAND_IN_PREFIX),
    attempts: count("attempt1:"),
  };
}

/**
 * Returns the ids of the large values, such as snapshots, that this record needs and that are stored apart from it. Only
 * networks have any.
 */
function partIdsOf({ value }: Entry): string[] {
  const network = v.safeParse(v.object({ revisions: v.array(STORED_REVISION) }), value);
  return network.success ? network.output.revisions.flatMap(({ part, file }) => [part ?? [], file ?? []].flat()) : [];
}

/** Lists the teacher's records that one backup contains. The page uses it to warn of work that is not backed up. */
const COVERAGE = v.object({
  keys: v.array(v.string()),
  /** The newest timestamp of the records in `keys`. A record with a later timestamp has changed since the backup. */
  upTo: v.optional(v.number()),
});

function coverageOf(records: Entry[]): v.InferOutput<typeof COVERAGE> {
  const teacherRecords = records.filter(({ key }) =>
    [SET_PREFIX, HAND_IN_PREFIX, DECISION_PREFIX].some((start) => key.startsWith(start)),
  );
  return {
    keys: teacherRecords.map(({ key }) => key),
    upTo: teacherRecords.reduce((newest, { stamp }) => Math.max(newest, stamp), 0),
  };
}

function readIndex(bytes: Uint8Array | undefined): v.InferOutput<typeof BACKUP> {
  const data: { format?: unknown } | null = orUndefined(() => JSON.parse(new TextDecoder().decode(bytes)));
  if (typeof data?.format !== "string" || !data.format.startsWith("trimf-backup/"))
    refuse("unreadable", `This is not a backup of Trimf: it has no valid ${INDEX}.`);
  if (data.format !== FORMAT) refuse("unreadable", "This backup was made by a newer version of Trimf.");
  const backup = v.safeParse(BACKUP, data);
  return backup.success
    ? backup.output
    : refuse("unreadable", `This backup is damaged at ${v.getDotPath(backup.issues[0])}.`);
}

export class Backups {
  /**
   * Says which records are backed up. It has one entry for the last backup made in this browser, and one for each
   * backup restored since then.
   */
  private readonly coverages;

  constructor(
    private readonly store: Store,
    private readonly archive: WorkerClient<ArchiveService>,
  ) {
    this.coverages = new Records(store, COVERAGE_PREFIX, COVERAGE, { isMinor: true });
  }

  private records(): Entry[] {
    return this.store.list("").filter(({ key }) => !key.startsWith(COVERAGE_PREFIX));
  }

  contents(): BackupContents {
    return contentsOf(this.records());
  }

  /**
   * Counts the exercise sets and student submissions (hand-ins) that are new or have changed since they were backed up.
   * A set also counts as changed if the teacher has made or changed a marking decision for it.
   */
  withoutBackup(): BackupContents {
    const coverages = this.coverages
      .list()
      .map(({ value, stamp }) => ({ keys: new Set(value.keys), upTo: value.upTo ?? stamp }));
    const all = this.records();
    const uncovered = all.filter(
      ({ key, stamp }) => !coverages.some(({ keys, upTo }) => keys.has(key) && stamp <= upTo),
    );
    const keys = new Set(uncovered.map(({ key }) => (key.startsWith(DECISION_PREFIX) ? setKeyIn(key) : key)));
    return { ...contentsOf(all.filter(({ key }) => keys.has(key))), networks: 0, attempts: 0 };
  }

  /**
   * Makes a backup, which includes changes that could not be saved to the database. `unreadable` counts the networks
   * that were left out because some of their data is lost.
   */
  make(): Promise<Result<{ bytes: Uint8Array<ArrayBuffer>; unreadable: number }>> {
    return caught(async () => {
      const all = this.records();
      const index: v.InferOutput<typeof BACKUP> = { madeAt: Date.now(), records: [], parts: {}, files: {} };
      const files: Record<string, SentFile> = {};
      for (const record of all) {
        const parts = await Promise.all(partIdsOf(record).map(async (id) => [id, await this.store.part(id)] as const));
        if (parts.some(([, part]) => part === undefined)) continue;
        index.records.push(record);
        for (const [id, part] of parts) {
          if (!(part instanceof Blob)) index.parts[id] = part;
          else if (!index.files[id]) {
            index.files[id] = `files/${Object.keys(files).length + 1}`;
            files[index.files[id]] = await forWorker(part);
          }
        }
      }
      files[INDEX] = new TextEncoder().encode(JSON.stringify({ format: FORMAT, ...index }));
      const bytes = unwrap(await this.archive.call((archive) => archive.zip(files)));
      const replaces = this.coverages.list().map(({ key, stamp }) => ({ key, stamp }));
      this.coverages.put(`${index.madeAt}`, coverageOf(all), { replaces });
      return { bytes, unreadable: all.length - index.records.length };
    });
  }

  /**
   * Restores the backup's records that are missing or older in this browser, and removes nothing. If the backup is
   * damaged, nothing is restored.
   */
  restore(file: Blob): Promise<Result<BackupContents>> {
    return caught(async () => {
      const sent = await forWorker(file, MAX_ARCHIVE_BYTES);
      const files = unwrap(await this.archive.call((archive) => archive.unzip(sent)));
      const backup = readIndex(files[INDEX]);
      const partOf = (id: string) => {
        const bytes = files[backup.files[id] ?? ""];
        return bytes
          ? new Blob([bytes])
          : (backup.parts[id] ?? refuse("unreadable", `This backup is missing its part ${id}.`));
      };
      const newer = backup.records.filter(({ key, stamp }) => stamp > (this.store.get(key)?.stamp ?? 0));
      const parts = newer.map((record) => Object.fromEntries(partIdsOf(record).map((id) => [id, partOf(id)])));
      for (const [nth, { key, value, ...more }] of newer.entries())
        this.store.put(key, value, { ...more, parts: parts[nth] });
      this.coverages.put(`${backup.madeAt}`, coverageOf(backup.records));
      return contentsOf(newer);
    });
  }
}
