import { signal } from "@preact/signals";
import { type Remote, wrap } from "comlink";
import { type Failure, failure, messageOf, type Progress, type Result } from "#api/basics";
import { type Doc, newId } from "../state/doc.ts";
import type { Services } from "./main.ts";
import { startWorker } from "./start.ts";

/** Tells a call that was cancelled from one that failed. */
export const CANCELLED: Failure = failure("invalid", "Cancelled.");

export const progress = signal<Progress | undefined>(undefined);

function stopped(why: string): Failure {
  return failure("memory", `The solver stopped or could not start (${why}). Your work is kept.`);
}

/** A worker that can be ended at any time. The next call starts a new one. */
class Connection {
  private readonly worker = startWorker();
  private readonly waiting = new Set<(failure: Failure) => void>();
  readonly services = wrap<Services>(this.worker);
  isOver = false;
  sent?: Doc;

  constructor() {
    this.worker.addEventListener("error", (event) => this.end(stopped(event.message ?? "its script did not load")));
    this.worker.addEventListener("message", ({ data }) => {
      if (data.progress) progress.value = data.progress;
    });
    const lock = `trimf ${newId()}`;
    this.services.holdLock(lock).then((isHeld: boolean) => {
      if (isHeld) navigator.locks.request(lock, () => this.end(stopped("its worker was ended")));
    });
  }

  end(why: Failure): void {
    this.isOver = true;
    this.worker.terminate();
    for (const resolve of this.waiting) resolve(why);
  }

  run<Value>(call: Promise<Result<Value>>): Promise<Result<Value>> {
    return new Promise<Result<Value>>((resolve) => {
      this.waiting.add(resolve);
      call
        .then((result) => {
          // A module's memory never shrinks, so after running out only a new one helps.
          if (!result.ok && result.kind === "memory") this.end(result);
          resolve(result);
        })
        .catch((error) => this.end(stopped(messageOf(error))))
        .finally(() => this.waiting.delete(resolve));
    });
  }
}

type Name = "solver" | "classroom";
type Call<Service extends Name, Value> = (service: Remote<Services[Service]>) => Promise<Result<Value>>;

const connections: Partial<Record<Name, Connection>> = {};

function call<Service extends Name, Value>(
  name: Service,
  work: Call<Service, Value>,
  doc?: Doc,
): Promise<Result<Value>> {
  try {
    const connection = connections[name]?.isOver === false ? connections[name] : new Connection();
    connections[name] = connection;
    const services = connection.services as unknown as { [Each in Name]: Remote<Services[Each]> };
    if (doc && connection.sent !== doc) services.solver.hold(doc);
    connection.sent = doc ?? connection.sent;
    return connection.run(work(services[name]));
  } catch (error) {
    return Promise.resolve(stopped(messageOf(error)));
  }
}

/** Asks about `doc`, which is sent only when it has changed. Never rejects. */
export function askSolver<Value>(doc: Doc | undefined, work: Call<"solver", Value>): Promise<Result<Value>> {
  return call("solver", work, doc);
}

export function askClassroom<Value>(work: Call<"classroom", Value>): Promise<Result<Value>> {
  return call("classroom", work);
}

export function cancelSolver(): void {
  connections.solver?.end(CANCELLED);
}
