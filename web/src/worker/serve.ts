import { expose } from "comlink";

/** Holds a lock for life. No event tells a page that its worker has died, but the lock coming free does. */
function holdLock(name: string): Promise<boolean> {
  return new Promise((resolve) => {
    const keep = () => new Promise(() => resolve(true));
    (navigator.locks?.request(name, keep) ?? Promise.reject()).catch(() => resolve(false));
  });
}

export type Served<Services> = Services & { holdLock: typeof holdLock };

/** Offers the services to the page that started this worker. */
export function serve(services: object): void {
  expose({ ...services, holdLock });
}
