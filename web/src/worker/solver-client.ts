import type { Result } from "#api/basics";
import { type Doc, editsOf, revisionsOf } from "../document/doc.ts";
import { type Connect, type Work, WorkerClient } from "./client.ts";
import { forWorker } from "./files.ts";
import type { Held } from "./protocol.ts";
import type { SolverService } from "./solver-service.ts";

interface Sent {
  revision?: string;
  /** The id of the large network whose file the worker has. */
  fileOf?: string;
}

async function heldFor(doc: Doc, { fileOf }: Sent): Promise<Held> {
  const { id, revision, origin, instance } = doc;
  if ("instance" in origin) return { revision, instance: instance ?? origin.instance };
  return {
    origin: fileOf === id ? undefined : { file: await forWorker(origin.file), options: origin.options },
    steps: revisionsOf(doc).map((each) => ({ revision: each.revision, edits: editsOf(each) })),
  };
}

export class SolverClient extends WorkerClient<SolverService> {
  private readonly sent = new WeakMap<object, Sent>();

  constructor(connect: Connect<SolverService>) {
    super(connect, false);
  }

  /** Asks about `doc`, which is sent only to a worker that does not have it. */
  about<Value>(doc: Doc, work: Work<SolverService, Value>, unwanted?: AbortSignal): Promise<Result<Value>> {
    return this.ask(async (solver, connection) => {
      const sent = this.sent.get(connection) ?? {};
      if (sent.revision !== doc.revision) {
        // Not awaited: messages arrive in order, and waiting would cost each keystroke a round trip.
        solver.hold(await heldFor(doc, sent));
        this.sent.set(connection, { revision: doc.revision, fileOf: doc.instance ? sent.fileOf : doc.id });
      }
      return work(solver, connection);
    }, unwanted);
  }
}
