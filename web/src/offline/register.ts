import { signal } from "@preact/signals";

export const hasNewRelease = signal(false);

/** Must run at the start: the browser looks for a release by itself, and may find one before the first answer. */
export function watchForNewRelease(): void {
  try {
    let wasKept = navigator.serviceWorker.controller !== null;
    navigator.serviceWorker.addEventListener("controllerchange", () => {
      hasNewRelease.value = wasKept;
      wasKept = true;
    });
  } catch {
    // Plain http and sandboxed frames have no service workers.
  }
}

export async function keepForOffline(): Promise<void> {
  if (import.meta.env.MODE !== "production") return;
  try {
    await (await navigator.serviceWorker.register("./service-worker.js")).update();
  } catch {
    // No service workers, or no network: the page works as it is.
  }
}
