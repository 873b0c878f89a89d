import createModule from "#generated/solver";
import { outOfMemory } from "../common/limits.js";
import { failure } from "../common/result.js";
import type { ChunkConsumer, Progress, Result, TrimfOptions } from "../types/index.js";
import { UnreadFile } from "../types/unread-file.js";
import type { CallName, ReplyOf, RequestOf } from "./calls.js";

/**
 * The functions that the C++ module exports through Embind. The byte arrays that they return are views into WebAssembly
 * memory, and are valid only until the next call.
 */
interface EmbindFunctions {
  call(name: string, request: object, take: ChunkConsumer | undefined): Uint8Array;
  receive(size: number): Uint8Array;
  written(): Uint8Array;
  bytesInUse(): number;
}

export type ModuleFactory = (settings: object) => Promise<EmbindFunctions>;

export interface Bindings {
  call<Name extends CallName>(name: Name, request: RequestOf<Name>): Result<ReplyOf<Name>>;
  /** Like `call`, but passes the reply's JSON to `take` in chunks, and never holds all of it in memory. */
  stream<Name extends CallName>(name: Name, request: RequestOf<Name>, take: ChunkConsumer): Result<true>;
  /**
   * Runs `work`, and makes every call into the C++ module fail until it returns. Wrap a user's callback in this if the
   * module invokes it, so that the callback cannot re-enter the module.
   */
  withReentryBlocked<Value>(work: () => Value): Value;
  /** Copies files into WebAssembly memory, end to end, for the next call to read. Returns false if memory ran out. */
  send(bytes: Uint8Array | UnreadFile, more?: (Uint8Array | UnreadFile)[]): boolean;
  /** Takes the bytes that the last call wrote, such as the file from a `write` call, out of the module. */
  written(): Uint8Array<ArrayBuffer>;
  memoryBytes(): number;
  bytesInUse(): number;
}

async function bytesAt(url: URL): Promise<Uint8Array> {
  // node:fs is looked up at run time, so that browser bundlers see no Node import.
  const files = url.protocol === "file:" ? globalThis.process?.getBuiltinModule("node:fs") : undefined;
  if (files) return files.readFileSync(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.pathname.split("/").pop()} could not be fetched (${response.status})`);
  return new Uint8Array(await response.arrayBuffer());
}

export async function loadBindings(options: TrimfOptions = {}): Promise<Bindings> {
  // Compile from bytes: streaming compilation would fail if the server sent the wrong MIME type for the file.
  const module = await WebAssembly.compile(
    (options.wasm ?? (await bytesAt(new URL("../../generated/solver.wasm", import.meta.url)))) as BufferSource,
  );
  const embind = await new Promise<EmbindFunctions>((resolve, reject) => {
    createModule({
      locateFile: (name: string) => name,
      onProgress: (phase: Progress["phase"], done: number) => options.onProgress?.({ phase, done }),
      instantiateWasm(imports: WebAssembly.Imports, ready: (made: WebAssembly.Instance, from: unknown) => void) {
        WebAssembly.instantiate(module, imports)
          .then((instance) => ready(instance, module))
          .catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
  const decoder = new TextDecoder();
  let isReentryBlocked = false;
  function call(name: string, request: object, take?: ChunkConsumer) {
    if (isReentryBlocked) return failure("invalid", "The solver cannot be called while it searches.");
    const reply = embind.call(name, request, take);
    // An empty reply means that the module ran out of memory. A reply above 500 MB would not fit in a JavaScript
    // string.
    return reply.length === 0 || reply.length > 5e8 ? outOfMemory() : JSON.parse(decoder.decode(reply));
  }
  return {
    call,
    stream: call,
    withReentryBlocked(work) {
      isReentryBlocked = true;
      try {
        return work();
      } finally {
        isReentryBlocked = false;
      }
    },
    send(first, more = []) {
      const size = more.reduce((sum, { length }) => sum + length, first.length);
      let target = embind.receive(size);
      if (target.length !== size) return false;
      for (const bytes of [first, ...more]) {
        if (bytes instanceof UnreadFile) bytes.readInto(target.subarray(0, bytes.length));
        else target.set(bytes);
        target = target.subarray(bytes.length);
      }
      return true;
    },
    written() {
      const bytes = embind.written().slice();
      // Receiving an empty file frees the module's copy, so that solving can reuse its memory.
      embind.receive(0);
      return bytes;
    },
    memoryBytes: () => embind.written().buffer.byteLength,
    bytesInUse: embind.bytesInUse,
  };
}
