// The editions 1 to 3 of the readers that are written in TypeScript. Releases up to 1.1 stored a large network as its
// file and a list of edits, which name arcs by index. Such a file must always give the arcs and names that it gave then,
// faults included. This folder holds all that those editions did differently from today's readers.
import { detectFormat, type ReadableFormat, USUAL_BYTES } from "../detect.js";
import { readDot } from "../graph/dot.js";
import { readGml } from "../graph/gml.js";
import { areIdsAutomatic, type NodeNaming, nameByIds, readGraphml } from "../graph/graphml.js";
import type { Reader } from "../reader.js";
import { rankByContent, readWorkbook } from "../workbook/reader.js";
import { LegacyDotParser } from "./dot.js";
import { LegacyGraph } from "./graph.js";
import { FirstEditionWorkbook, firstReadableSheet, LegacyWorkbook } from "./workbook.js";

export interface Edition {
  detectFormat: typeof detectFormat;
  /** The readers that differ from today's. */
  readers: Partial<Record<ReadableFormat, Reader>>;
}

/** Labels were names only beside ids like n0, and otherwise could not name a source or a sink. */
const nameByLabelsIfAutomatic: NodeNaming = (nodes, options) =>
  areIdsAutomatic(nodes) ? options : nameByIds(nodes, options);

const FIRST: Edition = {
  detectFormat: (bytes) => detectFormat(bytes.subarray(0, USUAL_BYTES), true),
  readers: {
    workbook: (input) => readWorkbook(input, new FirstEditionWorkbook(), firstReadableSheet),
    graphml: (input) => readGraphml(input, new LegacyGraph(), nameByIds),
  },
};

/** Editions 2 and 3 differ from each other only in the C++ core. */
const SECOND_AND_THIRD: Edition = {
  detectFormat(bytes, isTable) {
    const format = detectFormat(bytes.subarray(0, USUAL_BYTES), isTable);
    if (format === "tntp-flow") return String.fromCharCode(...bytes.subarray(0, 20)).includes("<") ? "tntp" : undefined;
    return format === "ampl" ? undefined : format;
  },
  readers: {
    workbook: (input) => readWorkbook(input, new LegacyWorkbook(), rankByContent),
    dot: (input) => readDot(input, LegacyDotParser),
    gml: (input) => readGml(input, new LegacyGraph()),
    graphml: (input) => readGraphml(input, new LegacyGraph(), nameByLabelsIfAutomatic),
  },
};

export const editionOf = (edition: number): Edition => (edition === 1 ? FIRST : SECOND_AND_THIRD);
