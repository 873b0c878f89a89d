// Stands in for start.ts in the single file.
import InlineLayoutWorker from "./layout.ts?worker&inline";
import InlineWorker from "./main.ts?worker&inline";

export function startWorker(): Worker {
  return new InlineWorker();
}

export function startLayoutWorker(): Worker {
  return new InlineLayoutWorker();
}
