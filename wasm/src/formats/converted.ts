import type { LinkObjective } from "../types/index.js";

/** A text that the core reads in place of a format that it does not. */
export interface Converted {
  text: string;
  warning?: string;
  objective?: LinkObjective;
}
