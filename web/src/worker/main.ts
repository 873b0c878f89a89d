// Every worker runs this script, and is used for one of its services.

import { expose } from "comlink";
import { archiveService } from "./archive-service.ts";
import { createClassroomService } from "./classroom-service.ts";
import type { Progress } from "./client.ts";
import { layoutService } from "./layout-service.ts";
import { createSolverService } from "./solver-service.ts";

let lastReport = 0;

function onProgress(progress: Progress): void {
  if (performance.now() - lastReport < 50 && progress.done > 0) return;
  lastReport = performance.now();
  postMessage({ progress });
}

const services = {
  solver: createSolverService(onProgress),
  classroom: createClassroomService(onProgress),
  archive: archiveService,
  layout: layoutService,
  /** Holds a lock for life. No event tells a page that its worker has died, but the lock coming free does. */
  holdLock: (name: string) =>
    new Promise<boolean>((resolve) => {
      const keep = () => new Promise(() => resolve(true));
      (navigator.locks?.request(name, keep) ?? Promise.reject()).catch(() => resolve(false));
    }),
};

export type Services = typeof services;

expose(services);
