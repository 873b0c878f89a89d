import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import writeWorkbook from "write-excel-file/universal";
import { arcsOf, data, engine, refusal, value } from "./support.js";

async function workbook(sheets, change = (xml) => xml, path = "xl/worksheets/sheet1.xml") {
  const blob = await writeWorkbook(sheets.map((rows, nth) => ({ sheet: `Sheet ${nth + 1}`, data: rows }))).toBlob();
  const parts = unzipSync(new Uint8Array(await blob.arrayBuffer()));
  return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) });
}

const HEADER = ["from", "to", "capacity", "delta"];

test("a workbook's numbers are what Excel shows, on the first sheet with a network", async () => {
  const summary = value(
    await engine.load(
      await workbook([[["Notes"]], [["Week 3"], [], HEADER, ["s", 7, 0.1 + 0.2, 1.125], [7, "t", "2,5", null]]]),
    ),
  );
  assert.deepEqual(value(engine.instance()).arcs, [
    { from: "s", to: "7", capacity: "0.3", delta: "1.125" },
    { from: "7", to: "t", capacity: "2.5" },
  ]);
  assert.match(summary.warnings[0].message, /"Sheet 2" is read/);
});

test("a workbook's error cells and uncomputed formulas are errors, not zeros", async () => {
  for (const [cell, shown] of [
    ['<c r="D2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', /#DIV\/0!/],
    ['<c r="D2"><f>C2*2</f><v></v></c>', /no saved value/],
  ]) {
    for (const prefix of ["", "x:"]) {
      const change = (xml) => xml.replace(/<c r="D2".*?<\/c>/, cell).replace(/<(\/?)(?=\w)/g, `<$1${prefix}`);
      const bytes = await workbook([[HEADER, ["s", "t", 5, 1]]], change);
      assert.match(value(await engine.load(bytes)).errors[0].message, shown);
    }
  }
});

test("a workbook that is cut off, inflates hugely, lies about its size or spans a whole sheet is refused", async () => {
  // Add incompressible noise, so that the zip is large enough for its declared size to be plausible.
  const noise = Array.from({ length: 200_000 }, (_, at) => Math.floor(Math.abs(Math.sin(at)) * 1e9) % 1e6).join("");
  const bytes = await workbook([[HEADER, ["s", "t", 5, 1]]], (xml) => `${xml}<!--${noise}-->`);
  const claiming = (size) => {
    const copy = Buffer.from(bytes);
    copy.writeUInt32LE(size, copy.lastIndexOf("xl/worksheets/sheet1.xml") - 22);
    return copy;
  };
  refusal(await engine.load(bytes.slice(0, -40)), "unreadable", /damaged or cut-off/);
  refusal(await engine.load(claiming(257 * 2 ** 20)), "limit", /256 MB/);
  refusal(await engine.load(claiming(10)), "unreadable", /damaged/);
  const farCell = (xml) =>
    xml.replace("</sheetData>", '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>');
  refusal(await engine.load(await workbook([[HEADER]], farCell)), "limit", /cells/);
});

test("cells and rows need no addresses, and text may come in runs", async () => {
  const runs = '<c t="inlineStr"><is><r><t>N</t></r><r><t>o_x0020_1</t></r><rPh><t>x</t></rPh></is></c>';
  const change = (xml) => xml.replace(/<c r="B2".*?<\/c>/, runs).replace(/ r="\w+"/g, "");
  assert.equal(
    await arcsOf(await workbook([[HEADER, ["s", "?", 5, 1], ["No 1", "t", 4, 1]]], change)),
    "s>No 1:5 No 1>t:4",
  );
});

test("a merged cell holds for each of its rows", async () => {
  const rows = [
    [{ value: "Pumps", columnSpan: 3 }, null, null],
    HEADER.slice(0, 3),
    [{ value: "s", rowSpan: 2 }, "a", 6],
    [null, "t", { value: 4, rowSpan: 2 }],
    ["a", "t", null],
  ];
  assert.equal(await arcsOf(await workbook([rows])), "s>a:6 s>t:4 a>t:4");
});

test("a cell is what its format shows: a date is no number, and a percentage is asked about", async () => {
  const withDelta = (value, format) => workbook([[HEADER, ["s", "t", 50, { value, format }]]]);
  assert.match(value(await engine.load(await withDelta(46059, "d-mmm"))).errors[0].message, /"6-Feb" is not a number/);
  assert.equal((await engine.load(await withDelta(0.07, "0.0%"))).ambiguity.about, "percent");
  for (const [format, options, delta] of [
    ["0.0%", { percent: "share" }, "3.5"],
    ["0.0%", { percent: "plain" }, "0.07"],
    ['0.00" m3/d %"', {}, "0.07"],
  ]) {
    value(await engine.load(await withDelta(0.07, format), options));
    assert.equal(value(engine.instance()).arcs[0].delta, delta);
  }
});

const networkOf = (capacity, header = HEADER) => [header, ["s", "t", capacity, 0]];
const hidingFirst = (sheets) =>
  workbook(sheets, (xml) => xml.replace("<sheet ", '<sheet state="hidden" '), "xl/workbook.xml");

test("a visible sheet comes before a hidden one, and any can be chosen", async () => {
  const bytes = await hidingFirst([networkOf(99), networkOf(8), networkOf(7)]);
  const { sheet, sheets } = value(await engine.load(bytes)).reading;
  assert.deepEqual([sheet, sheets], ["Sheet 2", ["Sheet 1", "Sheet 2", "Sheet 3"]]);
  assert.equal(await arcsOf(bytes), "s>t:8");
  assert.equal(await arcsOf(bytes, { sheet: "sheet 1" }), "s>t:99");
  refusal(await engine.load(bytes, { sheet: "Arcs" }), "invalid", /These do: "Sheet 1", "Sheet 2"/);
  assert.match(
    value(await engine.load(await hidingFirst([networkOf(9), [["Notes"]]]))).warnings[0].message,
    /hidden sheet/,
  );
});

test("a question about one sheet is not answered with another", async () => {
  const inPercent = await engine.load(await workbook([networkOf(8, ["from", "to", "c", "delta (%)"]), networkOf(7)]));
  assert.deepEqual([inPercent.ambiguity.about, inPercent.ambiguity.sheet], ["percent", "Sheet 1"]);
  const unknown = await engine.load(await hidingFirst([networkOf(99), networkOf(8, ["A", "B", "C1", "D"])]));
  assert.deepEqual([unknown.ambiguity.about, unknown.ambiguity.sheet], ["columns", "Sheet 2"]);
});

test("a table under a header comes before a block of numbers on an earlier sheet", async () => {
  assert.equal(
    await arcsOf(
      await workbook([
        [
          [0, 1],
          [2, 0],
        ],
        networkOf(8),
      ]),
    ),
    "s>t:8",
  );
});

test("hidden rows are read, with a warning", async () => {
  const bytes = await workbook([networkOf(8)], (xml) => xml.replace('<row r="2"', '<row hidden="1" r="2"'));
  assert.match(value(await engine.load(bytes)).warnings[0].message, /hides 1 row/);
});

test("a date or a time as a node's name is the text that its cell shows", async () => {
  const named = async (format, ...dates) =>
    arcsOf(await workbook([[HEADER, [...dates.map((date) => ({ value: new Date(`${date}Z`), format })), 5]]]));
  assert.equal(await named("h:mm", "2026-03-01T08:00", "2026-03-01T09:00"), "8:00>9:00:5");
  assert.equal(await named("ddd h:mm AM/PM", "2026-03-02T08:00", "2026-03-02T20:00"), "Mon 8:00 AM>Mon 8:00 PM:5");
  assert.equal(await named("dd.mm", "2026-05-01T00:00", "2026-05-02T00:00"), "2026-05-01>2026-05-02:5");
  assert.equal(await arcsOf(data("misread/times-as-names.xlsx")), "s>8:00:00:3 8:00:00>9:00:00:1 9:00:00>t:4");
});
