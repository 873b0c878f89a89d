import { wrap } from "comlink";
import { newId } from "../document/doc.ts";
import type { Connect, Remote } from "./client.ts";
import type { Services } from "./main.ts";
import { startWorker } from "./start.ts";

/** Each connection is a new worker. */
export function workerFor<Name extends Exclude<keyof Services, "holdLock">>(name: Name): Connect<Services[Name]> {
  return ({ onProgress, onStopped }) => {
    const worker = startWorker();
    const services = wrap<Services>(worker);
    worker.addEventListener("error", (event) => onStopped(event.message ?? "its script did not load"));
    worker.addEventListener("message", ({ data }) => data.progress && onProgress(data.progress));
    const lock = `trimf ${newId()}`;
    services.holdLock(lock).then((isHeld: boolean) => {
      if (isHeld) navigator.locks.request(lock, () => onStopped("its worker was ended"));
    });
    // Comlink types a nested object as a promise, though its methods can be called straight through.
    return { service: services[name] as unknown as Remote<Services[Name]>, close: () => worker.terminate() };
  };
}
