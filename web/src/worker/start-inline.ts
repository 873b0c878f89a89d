// Stands in for start.ts in the single file.
import InlineWorker from "./main.ts?worker&inline";

export function startWorker(): Worker {
  return new InlineWorker();
}
