// What every kind of link shares: a prefix with a version, then base64url of the zlib stream of UTF-8 JSON.
import { LARGEST_LINK, pastLimit } from "../limits.js";
import { Refusal, refuse } from "../result.js";

/** "v" for an instance, "ex" for an exercise, "ans" for a handed-in answer. */
export type LinkKind = "v" | "ex" | "ans";

const VERSION = 1;

export function refuseDamagedLink(): never {
  return refuse("unreadable", "This link is cut off or damaged. Ask for it again, or for the file.");
}

export async function pack(kind: LinkKind, data: object): Promise<string> {
  const json = new Blob([JSON.stringify(data)]);
  if (json.size > LARGEST_LINK) throw new Refusal(pastLimit("As a link, the instance", LARGEST_LINK));
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return `#${kind}${VERSION}=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Small pieces go in, so that little has been inflated by the time the limit is passed. */
function inPieces(binary: string): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      const piece = binary.slice(at, at + 4096);
      at += piece.length;
      if (piece) controller.enqueue(Uint8Array.from(piece, (letter) => letter.charCodeAt(0)));
      else controller.close();
    },
  });
}

async function inflate(base64url: string): Promise<string> {
  const binary = atob(base64url.replaceAll("-", "+").replaceAll("_", "/"));
  const reader = inPieces(binary).pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  for (let size = 0, piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > LARGEST_LINK) {
      await reader.cancel();
      throw new Refusal(pastLimit("Once inflated, the link", LARGEST_LINK));
    }
    text += decoder.decode(piece.value, { stream: true });
  }
  return text + decoder.decode();
}

/** The JSON text in a link's part from "#". The stream's checksum shows any damage. */
export async function unpack(kind: LinkKind, hash: string): Promise<string> {
  const [, version, body] = new RegExp(`^#${kind}(\\d+)=(.*)$`, "s").exec(hash) ?? [];
  if (Number(version) > VERSION) {
    refuse("unreadable", "This link was made by a newer version of Trimf. Reload the page, or update Trimf.");
  }
  if (Number(version) !== VERSION || !body) refuseDamagedLink();
  try {
    // Mail and chat apps wrap lines, escape them, and let the sentence's last mark into the link.
    return await inflate(
      decodeURIComponent(body)
        .replace(/\s/g, "")
        .replace(/[=.,;:!?)>]{1,4}$/, ""),
    );
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuseDamagedLink();
  }
}

export function parseObject(json: string): Record<string, unknown> {
  try {
    // Python writes an unlimited amount as a bare Infinity.
    const data: unknown = JSON.parse(json.replace(/(?<=[^\\]":\s?)Infinity(?=\s*[,}])/g, '"inf"'));
    if (typeof data === "object" && data !== null) return data as Record<string, unknown>;
  } catch {}
  return refuseDamagedLink();
}

/** A whole link from the page's address, if there is one, and the part from "#". */
export function withBase(base: string | undefined, hash: string): string {
  return (base ?? "").trim().replace(/#.*/s, "") + hash;
}
