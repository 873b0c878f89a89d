import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import type { Change, Entry, Stamped } from "./change.ts";

/** Every call may reject. */
export interface Database {
  readAll(): Promise<Entry[]>;
  read(key: string): Promise<Entry | undefined>;
  readPart(id: string): Promise<unknown>;
  write(change: Change): Promise<void>;
}

interface Tables extends DBSchema {
  records: { key: string; value: Entry; indexes: { family: string } };
  parts: { key: string; value: unknown };
}

type Writing = IDBPTransaction<Tables, ["records", "parts"], "readwrite">;

async function apply(transaction: Writing, { key, stamp, value, family, replaces = [], parts = {} }: Change) {
  const [records, partTable] = [transaction.objectStore("records"), transaction.objectStore("parts")];
  const remove = async (old: Stamped) => {
    const stored = await records.get(old.key);
    if (!stored || stored.stamp > old.stamp) return;
    await records.delete(old.key);
    // "0" is the character after "/".
    if (stored.family && (await records.index("family").count(stored.family)) === 0)
      await partTable.delete(IDBKeyRange.bound(`${stored.family}/`, `${stored.family}0`, false, true));
  };
  if (value === undefined) await remove({ key, stamp });
  else if (((await records.get(key))?.stamp ?? 0) <= stamp) {
    for (const [id, part] of Object.entries(parts)) if (!(await partTable.getKey(id))) await partTable.put(part, id);
    await records.put({ key, stamp, value, family });
  }
  for (const old of replaces) if (old.key !== key) await remove(old);
}

/** Safari at times never answers a request to open a database, and the page must start all the same. */
function inTime<Value>(opening: Promise<Value>): Promise<Value> {
  const MOST_MILLISECONDS = 4000;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("The database did not open.")), MOST_MILLISECONDS);
    opening.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Safari's private windows store no Blob, but do store its bytes. Throws `error` where that cannot be its cause. */
async function withBytesForFiles(change: Change, error: unknown): Promise<Change> {
  const files = Object.entries(change.parts ?? {}).filter((each): each is [string, Blob] => each[1] instanceof Blob);
  if (files.length === 0 || (error instanceof DOMException && error.name === "QuotaExceededError")) throw error;
  const bytes = await Promise.all(files.map(async ([id, file]) => [id, await file.arrayBuffer()]));
  return { ...change, parts: { ...change.parts, ...Object.fromEntries(bytes) } };
}

export function indexedDatabase(name: string): Database {
  let connection: Promise<IDBPDatabase<Tables>> | undefined;
  const disconnect = () => {
    connection?.then((database) => database.close()).catch(() => {});
    connection = undefined;
  };

  /** Browsers drop connections, Safari often, so the call after any failure connects anew. */
  async function connected<Value>(work: (database: IDBPDatabase<Tables>) => Promise<Value>): Promise<Value> {
    try {
      connection ??= openDB<Tables>(name, 1, {
        upgrade(database) {
          database.createObjectStore("records", { keyPath: "key" }).createIndex("family", "family");
          database.createObjectStore("parts");
        },
        blocking: disconnect,
        terminated: disconnect,
      });
      return await work(await inTime(connection));
    } catch (error) {
      disconnect();
      throw error;
    }
  }

  const write = (change: Change) =>
    connected(async (database) => {
      const transaction = database.transaction(["records", "parts"], "readwrite");
      const applied = apply(transaction, change).catch((error) => {
        // A put that throws, unlike one that fails later, would leave the rest of the change to be committed.
        if (!transaction.error) transaction.abort();
        throw error;
      });
      await Promise.all([applied, transaction.done]);
    });

  return {
    readAll: () => connected((database) => database.getAll("records")),
    read: (key) => connected((database) => database.get("records", key)),
    async readPart(id) {
      const part = await connected((database) => database.get("parts", id));
      return part instanceof ArrayBuffer ? new Blob([part]) : part;
    },
    write: (change) => write(change).catch(async (error) => write(await withBytesForFiles(change, error))),
  };
}
