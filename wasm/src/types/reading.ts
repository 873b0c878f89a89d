import type { Field, NodeField } from "./instance.js";

/** Options that resolve the ambiguities that an input file may have. */
export interface Choices {
  /** Says whether a table's decimal mark is a point or a comma, for a table whose numbers could be read either way. */
  decimal?: "point" | "comma";
  /** Says whether a column in % gives a share of each arc's capacity, or plain amounts. */
  percent?: "share" | "plain";
  /**
   * Says whether columns in different units are converted to the capacity's unit, or their numbers are used as they
   * are.
   */
  units?: "convert" | "ignore";
  /** Says how to read a cell such as `2/6` in the capacity column. */
  slash?: "flow/capacity" | "capacity/flow" | "fraction";
  /** Says whether a row that starts with # but otherwise looks like an arc is an arc or a comment. */
  hashRows?: "arcs" | "comments";
  /** Says whether names that differ only in case or in number format, such as 2 and 2.0, are merged into one node. */
  names?: "merge" | "keep";
  /**
   * Says whether an undirected edge becomes two opposite arcs (`"both"`), or one arc from its first node to its second
   * (`"written"`). If the file marks no edge as undirected, then choosing `"both"` treats all its edges as undirected.
   * A row that a column such as "oneway" marks as two-way becomes two arcs unless `"written"` is chosen.
   */
  direction?: "both" | "written";
  /** Says which code marks a two-way link, in a column such as "Direction" that holds 0 and 1. */
  twoWay?: "0" | "1" | "none";
  /** The capacity of the arcs of a table that has no column for it, and of a graph's edges that have none. */
  missingCapacity?: "1" | "inf";
  /** Says whether a square table of numbers is a matrix of capacities, or a list with an arc in each row. */
  shape?: "matrix" | "list";
  /**
   * Says whether an empty "from" cell repeats the node in the row above (`"above"`) or is an error (`"missing"`). A
   * spreadsheet leaves such cells when it saves merged cells as text.
   */
  blanks?: "above" | "missing";
  /** Says whether a capacity of -1 stands for an unlimited capacity (`"inf"`), or is an error (`"invalid"`). */
  minusOne?: "inf" | "invalid";
  /**
   * Says whether the nodes' supplies, demands and capacities are used. By default they are, except in a single file
   * that is a valid instance without them.
   */
  nodes?: "use" | "ignore";
  /** Says whether several rows that give one node the same kind of amount are added up, or the last one counts. */
  repeatedRows?: "add" | "last";
  /** Says whether a node table's row for a node that has no arc is left out, or adds that node. */
  unknownNodes?: "skip" | "keep";
  /** Says whether flow may pass through the zones of a road network. By default they are closed. */
  zones?: "closed" | "open";
}

/** What a column of a node table or a flow table holds, or what a node's attribute holds. */
export type TableField = NodeField | "node" | "x" | "y" | "from" | "to" | "flow" | "ignore";

/** Describes how a node table or a flow table was interpreted. The option `tableColumns` changes that. */
export interface TableReading {
  /** The name of its file or sheet. */
  name: string;
  headings: string[];
  /** The first rows below the headings. */
  preview: string[][];
  columns: TableField[];
  /** For a `"tableColumns"` ambiguity, the indexes of the columns in question. */
  openColumns: number[];
}

/**
 * Describes how a file was interpreted. To have it interpreted differently, load it again with the options `columns`
 * and `skipRows`, or with other `Choices`.
 */
export interface Reading {
  /**
   * Says how the reader knew which value is the capacity, which is the flow, and so on.
   * - `fixed`: the file format defines it.
   * - `headed`: from a header row.
   * - `bare`: from the order of the columns.
   * - `matrix`: the file is an adjacency matrix.
   * - `attributes`: from the names of a graph's attributes.
   */
  arrangement: "fixed" | "headed" | "bare" | "matrix" | "attributes";
  /** The cells of the file's first non-empty rows. */
  preview: string[][];
  /** The number of rows of `preview` above the first arc. */
  skipRows: number;
  /**
   * A better value for the `skipRows` option. It is present only if the caller passed a `skipRows` that looks wrong.
   */
  likelySkipRows?: number;
  /** Says what each column of `preview` holds, such as `"capacity"`. It is `null` for a column that is ignored. */
  columns: (Field | null)[];
  /** The indices of the columns that made some links two-way. In `columns` they are `null`. */
  twoWayColumns?: number[];
  /** The heading of each column. The list is empty if the file has no headings. */
  headings: string[];
  /** The name of the sheet that was read, if the file is a workbook. `sheets` names all its non-empty sheets. */
  sheet?: string;
  sheets?: string[];
  /** The name of the file that holds the arcs, if several files were given. */
  file?: string;
  /** The node tables and flow tables that were joined to the arcs. A `"tableColumns"` ambiguity is about the last. */
  tables?: TableReading[];
  /** The choice that was made for each ambiguity that this file has. */
  choices: Choices;
}

/**
 * Describes an ambiguity that stopped a file from loading. `about` is the name of a load option: set that option and
 * load the file again. The fields inherited from `Reading` hold the reader's best guess.
 */
export interface Ambiguity extends Reading {
  about: "columns" | "tableColumns" | keyof Choices;
  /** The values that the user can choose for the option named in `about`. Unused for columns and for `"decimal"`. */
  offered: string[];
  /** For a `"columns"` ambiguity, the indexes of the numeric columns whose meaning could not be guessed. */
  openColumns: number[];
  /** For a `"decimal"` ambiguity, a number from the file that can be read in two ways, such as "1,250". */
  example?: string;
  /** For a `"columns"` ambiguity, what the file seems to hold in place of arcs. */
  holds?: "nodes" | "flows";
}
