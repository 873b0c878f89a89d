import { wrap } from "comlink";
import { newId } from "../document/doc.ts";
import type { Connect, Remote } from "./client.ts";
import type { LayoutServices } from "./layout.ts";
import type { Services } from "./main.ts";
import type { Served } from "./serve.ts";
import { startLayoutWorker, startWorker } from "./start.ts";

type All = Services & LayoutServices;

/** Each connection is a new worker. */
export function workerFor<Name extends keyof All>(name: Name): Connect<All[Name]> {
  return ({ onProgress, onStopped }) => {
    const worker = name === "layout" ? startLayoutWorker() : startWorker();
    const services = wrap<Served<All>>(worker);
    worker.addEventListener("error", (event) => onStopped(event.message ?? "its script did not load"));
    worker.addEventListener("message", ({ data }) => data.progress && onProgress(data.progress));
    const lock = `trimf ${newId()}`;
    services.holdLock(lock).then((isHeld: boolean) => {
      if (isHeld) navigator.locks.request(lock, () => onStopped("its worker was ended"));
    });
    // Comlink types a nested object as a promise, though its methods can be called straight through.
    return { service: services[name] as unknown as Remote<All[Name]>, close: () => worker.terminate() };
  };
}
