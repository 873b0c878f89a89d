// Packs data into a URL fragment such as "#v1=…", and unpacks it. The prefix gives the kind of link and its version.
// The rest is UTF-8 JSON, compressed with zlib and encoded as base64url.
import { MAX_LINK_BYTES, refusePastLimit } from "../common/limits.js";
import { Refusal, refuse } from "../common/result.js";

/**
 * The newest version of each kind of link. A "v" link holds an instance, "ex" holds exercises, "ans" holds a student's
 * answers, and "fb" holds the teacher's feedback.
 */
const NEWEST = { v: 1, ex: 2, ans: 2, fb: 1 };

export type LinkKind = keyof typeof NEWEST;

export function toBase64url(bytes: Uint8Array): string {
  const CHUNK_BYTES = 8192;
  let binary = "";
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK_BYTES));
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Decodes base64url. Throws if the text is not valid base64url. */
export function bytesOfBase64url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export function refuseDamagedLink(): never {
  return refuse("unreadable", "This link is cut off or damaged. Ask for it again, or for the file.");
}

/** Encodes the data as a link's fragment, such as "#v1=…". */
export async function pack(kind: LinkKind, data: object, version = 1): Promise<string> {
  const json = new Blob([JSON.stringify(data)]);
  if (json.size > MAX_LINK_BYTES) refusePastLimit("As a link, the instance", MAX_LINK_BYTES);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  return `#${kind}${version}=${toBase64url(new Uint8Array(packed))}`;
}

/**
 * Streams the bytes in small chunks, so that decompression can stop soon after its output passes the size limit. This
 * guards against a short link that expands to gigabytes.
 */
function inChunks(bytes: Uint8Array): ReadableStream<BufferSource> {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      const piece = bytes.slice(at, at + 4096);
      at += piece.length;
      if (piece.length > 0) controller.enqueue(piece);
      else controller.close();
    },
  });
}

async function inflate(base64url: string): Promise<string> {
  const reader = inChunks(bytesOfBase64url(base64url)).pipeThrough(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  for (let size = 0, piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > MAX_LINK_BYTES) {
      await reader.cancel();
      refusePastLimit("Once inflated, the link", MAX_LINK_BYTES);
    }
    text += decoder.decode(piece.value, { stream: true });
  }
  return text + decoder.decode();
}

/** Returns the JSON text in a link's fragment. A damaged link fails the zlib checksum, and is refused. */
export async function unpack(kind: LinkKind, hash: string): Promise<string> {
  const [, version, body] = new RegExp(`^#${kind}(\\d+)=(.*)$`, "s").exec(hash) ?? [];
  if (Number(version) > NEWEST[kind]) {
    refuse("unreadable", "This link was made by a newer version of Trimf. Reload the page, or update Trimf.");
  }
  if (!(Number(version) >= 1) || !body) refuseDamagedLink();
  try {
    // Undo what mail and chat apps do to a link: percent-encoding, line wrapping and trailing punctuation.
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
    // Python's json module writes infinity as a bare Infinity, which is not valid JSON, so turn it into "inf".
    const data: unknown = JSON.parse(json.replace(/(?<=[^\\]":\s?)Infinity(?=\s*[,}])/g, '"inf"'));
    if (typeof data === "object" && data !== null) return data as Record<string, unknown>;
  } catch {}
  return refuseDamagedLink();
}

/** Joins the page's URL, if one is given, to a link's "#…" fragment. */
export function withBase(base: string | undefined, hash: string): string {
  return (base ?? "").trim().replace(/#.*/s, "") + hash;
}
