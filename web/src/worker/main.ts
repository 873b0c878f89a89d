import { expose } from "comlink";
import { classroomService } from "./classroom-service.ts";
import { solverService } from "./solver-service.ts";

type Method = (...args: never[]) => unknown;

/** One call at a time, in order: loading is asynchronous, and the module holds a single instance. */
function queued<Methods extends Record<string, Method>>(methods: Methods): Methods {
  let last: Promise<unknown> = Promise.resolve();
  const wrap =
    (method: Method) =>
    (...args: never[]) => {
      const result = last.then(() => method(...args));
      last = result.catch(() => {});
      return result;
    };
  return Object.fromEntries(Object.entries(methods).map(([name, method]) => [name, wrap(method)])) as Methods;
}

const services = {
  solver: queued(solverService),
  classroom: queued(classroomService),
  /** Holds a lock for life. No event tells a page that its worker has died, but the lock coming free does. */
  holdLock: (name: string) =>
    new Promise<boolean>((resolve) => {
      const keep = () => new Promise(() => resolve(true));
      (navigator.locks?.request(name, keep) ?? Promise.reject()).catch(() => resolve(false));
    }),
};

export type Services = typeof services;

expose(services);
