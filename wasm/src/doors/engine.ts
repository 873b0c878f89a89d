// The solver's module, for a worker.
export { createEngine } from "../solver.js";
