// Unpacks a workbook within the limits, and mends what the spreadsheet library would silently misread.

import { strFromU8, strToU8, Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
import { LARGEST_FILE, pastLimit } from "../limits.js";
import { Refusal, refuse } from "../result.js";
import { grouped } from "../wording.js";

/** The library fills every row out to the widest, so one far-off cell can cost gigabytes. */
const MOST_CELLS = 30_000_000;
/** Deflate packs at most about 1000 to 1, so one piece never unpacks to more than 16 MB. */
const PIECE = 16_384;

export function refuseDamagedWorkbook(): never {
  return refuse("unreadable", "This is a damaged or cut-off workbook, or a zip file of something else.");
}

function declaredSizes(bytes: Uint8Array): Map<string, number> {
  const sizes = new Map<string, number>();
  let total = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      total += originalSize;
      if (total > LARGEST_FILE) throw new Refusal(pastLimit("Once unpacked, the workbook", LARGEST_FILE));
      if (/\.(xml|rels)$/.test(name)) sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}

/** Stops as soon as a part outgrows the size that it declared. */
function unpack(bytes: Uint8Array, sizes: Map<string, number>): Record<string, Uint8Array> {
  const parts = new Map<string, Uint8Array>();
  const unzip = new Unzip((file) => {
    const size = sizes.get(file.name);
    if (size === undefined || parts.has(file.name)) return;
    const part = new Uint8Array(size);
    let filled = 0;
    parts.set(file.name, part);
    file.ondata = (error, piece) => {
      if (error || filled + piece.length > size) refuseDamagedWorkbook();
      part.set(piece, filled);
      filled += piece.length;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE)
    unzip.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  return Object.fromEntries(parts);
}

function checkExtent(sheet: string): void {
  let rows = 1;
  let columns = 1;
  for (const [, row] of sheet.matchAll(/<(?:\w+:)?row\s[^<>]*?\br=["']([^"']*)/g)) rows = Math.max(rows, Number(row));
  for (const [, letters = "", row] of sheet.matchAll(/\sr=["']([A-Za-z]+)([^"']*)["'][^<>/]*>/g)) {
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
    );
    rows = Math.max(rows, Number(row));
  }
  if (!(rows * Math.max(columns, 16) <= MOST_CELLS)) {
    refuse("limit", `A sheet spans more than the limit of ${grouped(MOST_CELLS)} cells. Save it as CSV.`);
  }
}

/** The library takes #DIV/0! and a formula that was never computed for empty cells, which would count as 0. */
function withFaultsAsText(sheet: string): string {
  return sheet
    .replace(/(<c\s[^<>]*\bt=")e"/g, '$1str"')
    .replace(
      /<c (r="\w+")(?:(?!t="str")[^<>])*><f[^<>]*(?:\/>|>[^<>]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/g,
      '<c $1 t="str"><v>formula with no saved value</v></c>',
    );
}

export function checkedWorkbook(bytes: Uint8Array): Blob {
  const parts = unpack(bytes, declaredSizes(bytes));
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!xml.includes("sheetData")) continue;
    checkExtent(xml);
    parts[name] = strToU8(withFaultsAsText(xml));
  }
  return new Blob([zipSync(parts, { level: 0 }) as BlobPart]);
}
