export function startWorker(): Worker {
  return new Worker(new URL("./main.ts", import.meta.url), { type: "module" });
}

export function startLayoutWorker(): Worker {
  return new Worker(new URL("./layout.ts", import.meta.url), { type: "module" });
}
