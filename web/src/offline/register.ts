import { signal } from "@preact/signals";

export const hasNewRelease = signal(false);

export async function keepForOffline(): Promise<void> {
  if (import.meta.env.MODE !== "production") return;
  try {
    let wasKept = navigator.serviceWorker.controller !== null;
    navigator.serviceWorker.addEventListener("controllerchange", () => {
      hasNewRelease.value = wasKept;
      wasKept = true;
    });
    await (await navigator.serviceWorker.register("./service-worker.js")).update();
  } catch {
    // Plain http, a sandboxed frame, or no network: the page works as it is.
  }
}
