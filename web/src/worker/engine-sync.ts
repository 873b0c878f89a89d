import {
  type Engine,
  type EngineEdit,
  isPlain,
  type Progress,
  refuse,
  type Summary,
  type TextEdit,
  unwrap,
} from "#api/basics";
import { createEngine } from "#api/engine";
import { isTextEdit } from "../document/doc.ts";
import { bytesOf } from "./files.ts";
import type { DocMessage, FileToOpen } from "./protocol.ts";

/**
 * Applies the edits to the loaded network, and returns its new summary. Consecutive text edits are applied as one
 * batch, which is faster. A batch also succeeds if one edit enters a value beyond the limits and a later edit corrects
 * it.
 */
function replay(engine: Engine, edits: EngineEdit[], before: Summary): Summary {
  let summary = before;
  let batch: TextEdit[] = [];
  for (const edit of [...edits, undefined]) {
    if (edit && isTextEdit(edit)) {
      batch.push(edit);
      continue;
    }
    if (batch.length > 0) summary = unwrap(engine.editTexts(batch));
    if (edit) summary = unwrap(engine.edit(edit)).summary;
    batch = [];
  }
  return summary;
}

/** Keeps the WebAssembly module loaded with the version of the network that the page last sent to this worker. */
export class EngineSync {
  private started?: Promise<Engine>;
  private wanted?: DocMessage;
  private origin?: FileToOpen;
  /** The network revision that the WebAssembly module holds. It may differ from `wanted` until `ready` is called. */
  loaded?: { revision: string; summary: Summary };

  constructor(private readonly onProgress: (progress: Progress) => void) {}

  /** Returns the API of the WebAssembly module. The first call loads the module. */
  module(): Promise<Engine> {
    this.started ??= createEngine({ onProgress: this.onProgress });
    return this.started;
  }

  setDocument(message: DocMessage): void {
    this.wanted = message;
    if ("steps" in message) this.origin = message.origin ?? this.origin;
  }

  /**
   * Loads the network revision last passed to `setDocument`, and returns the engine and the network's summary. If an
   * earlier revision of the same large network is loaded, only the edits made since then are applied.
   */
  async ready(): Promise<{ engine: Engine; summary: Summary }> {
    const engine = await this.module();
    const { wanted, loaded: before } = this;
    if (!wanted) return refuse("invalid", "No instance is loaded.");
    const revision = "steps" in wanted ? (wanted.steps.at(-1)?.revision ?? "") : wanted.revision;
    if (before?.revision === revision) return { engine, summary: before.summary };
    this.loaded = undefined;
    let summary: Summary;
    if ("steps" in wanted) {
      const done = wanted.steps.findIndex((step) => step.revision === before?.revision);
      const edits = wanted.steps.slice(done + 1).flatMap((step) => step.edits);
      summary = replay(engine, edits, before && done >= 0 ? before.summary : await this.readOrigin(engine));
    } else {
      // Do not merge nodes with similar names, such as "Depot" and "depot". The user was already told about such names
      // when the file was opened.
      const { instance } = wanted;
      // Added arcs follow the order of the nodes. So the list of nodes goes before the arcs, as it does in a link.
      const ordered = isPlain(instance) ? instance : { nodes: instance.nodes, ...instance };
      summary = unwrap(await engine.load(ordered, { names: "keep", nodes: "use" }));
    }
    this.loaded = { revision, summary };
    return { engine, summary };
  }

  private async readOrigin(engine: Engine): Promise<Summary> {
    const { file, options } = this.origin ?? refuse("invalid", "No instance is loaded.");
    return unwrap(await engine.load(await bytesOf(file), options));
  }
}
