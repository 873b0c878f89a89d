import type { Field } from "./instance.js";

/** The ways to read what a file may leave open. */
export interface Choices {
  /** Which mark is the decimal one in a table, where the table does not show it. */
  decimal?: "point" | "comma";
  /** Whether a column in % is a share of each capacity, or plain amounts. */
  percent?: "share" | "plain";
  /** Whether columns in different units are converted to the capacity's, or their numbers taken as they are. */
  units?: "convert" | "ignore";
  /** What `2/6` is in the column of capacities. */
  slash?: "flow/capacity" | "capacity/flow" | "fraction";
  /** Whether a row that starts with # and otherwise reads as an arc is one. */
  hashRows?: "arcs" | "comments";
  /** Whether names that differ only in case or in how a number is written are one node. */
  names?: "merge" | "keep";
  /**
   * Whether an undirected edge is two opposite arcs, or one from its first end to its second. `both` takes every edge
   * as undirected where the file marks none.
   */
  direction?: "both" | "written";
  /** Whether a square of numbers is a matrix of capacities, or a list with an arc in each row. */
  shape?: "matrix" | "list";
  /** Whether an empty "from" cell stands for the node above it, as in a column of merged cells that was saved as text. */
  blanks?: "above" | "missing";
}

/** How a file was read. Load it again with `columns` and `skipRows`, or with other choices, to change that. */
export interface Reading {
  /** What says which value is which: the format itself, a header, the cells' order, rows and columns, or names. */
  arrangement: "fixed" | "headed" | "bare" | "matrix" | "attributes";
  /** The first rows that hold anything. */
  preview: string[][];
  /** How many rows of the preview stand above the first arc. */
  skipRows: number;
  /** Where the `skipRows` that was asked for looks wrong: what it should be. */
  likelySkipRows?: number;
  /** The field of each column of the preview. */
  columns: (Field | null)[];
  /** By column, or empty where there are none. */
  headings: string[];
  /** Of a workbook: the sheet that was read, and all that hold anything. */
  sheet?: string;
  sheets?: string[];
  /** What was taken, for each matter that this file raises. */
  choices: Choices;
}

/** What a file leaves open, with the best guess at the rest. Load it again with the option that `about` names. */
export interface Ambiguity extends Reading {
  about: "columns" | keyof Choices;
  /** The values that would settle it, unless it is about the columns or the decimal mark. */
  offered: string[];
  /** For `columns`: those that hold amounts whose fields are anyone's guess. */
  openColumns: number[];
  /** For `decimal`: a number that can be read both ways. */
  example?: string;
}
