// The solver's module, for a worker. It loads with the first file.
export { createEngine } from "../solver.js";
