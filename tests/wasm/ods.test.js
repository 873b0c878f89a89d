import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { textOfListFile } from "../../wasm/dist/classroom/class-list/read.js";
import { room } from "../classroom.js";
import { arcsOf, engine, refusal, value } from "./support.js";

const cell = (content, more = "") => {
  if (`${content}`.startsWith("<table")) return content;
  const type =
    typeof content === "number" ? `office:value-type="float" office:value="${content}"` : 'office:value-type="string"';
  return `<table:table-cell ${type} ${more}><text:p>${content}</text:p></table:table-cell>`;
};
const row = (cells, more = "") =>
  `<table:table-row ${more}>${cells.map((each) => cell(each)).join("")}<table:table-cell table:number-columns-repeated="16000"/></table:table-row>`;
const table = (rows, more = 'table:name="Arcs"') =>
  `<table:table ${more}>${rows.join("")}${row([], 'table:number-rows-repeated="1048000"')}</table:table>`;
const flat = (...tables) =>
  `<?xml version="1.0"?><office:document office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
  <style:style style:name="off"><style:table-properties table:display="false"/></style:style>${tables.join("")}</office:document>`;
const ods = (...tables) => zipSync({ "content.xml": strToU8(flat(...tables)) });
const HEADER = row(["from", "to", "capacity", "flow"]);

test("an OpenDocument sheet reads, zipped or flat, with its repeats, merges and notes", async () => {
  const noted =
    "<table:table-cell><office:annotation><text:p>ask</text:p></office:annotation><text:p>No<text:s/>1</text:p></table:table-cell>";
  const tables = [
    table([HEADER, row(["s", "t", 99])], 'table:name="Old" table:style-name="off"'),
    table([
      HEADER,
      row([cell("s", 'table:number-rows-spanned="2"'), noted, cell(0.1 + 0.2, 'table:number-columns-repeated="2"')]),
      row(["<table:covered-table-cell/>", "t", 4]),
      row(["No 1", "t", 2], 'table:number-rows-repeated="2"'),
    ]),
  ];
  for (const file of [ods(...tables), flat(...tables)]) {
    assert.equal(await arcsOf(file), "s>No 1:0.3/0.3 s>t:4 No 1>t:2 No 1>t:2");
    assert.equal(value(await engine.load(file)).format, "ods");
  }
});

test("a span that runs over the next value, as pandas writes it, ends there", async () => {
  const spanning = cell("s", 'table:number-rows-spanned="4" table:number-columns-spanned="0"');
  const rows = [HEADER, row([spanning, "a", 6]), row(["<table:table-cell/>", "t", 4]), row(["a", "t", 3])];
  assert.equal(await arcsOf(ods(table(rows))), "s>a:6 s>t:4 a>t:3");
});

test("its errors and unsaved formulas are bad cells", async () => {
  for (const [flow, shown] of [
    [
      '<table:table-cell office:value-type="string" calcext:value-type="error"><text:p>#DIV/0!</text:p></table:table-cell>',
      /#DIV\/0!/,
    ],
    ['<table:table-cell office:value-type="float" office:value="0"><text:p>#REF!</text:p></table:table-cell>', /#REF!/],
    ['<table:table-cell table:formula="of:=1+1"/>', /no saved value/],
  ])
    assert.match(value(await engine.load(ods(table([HEADER, row(["s", "t", 5, flow])])))).errors[0].message, shown);
});

test("a cell that is repeated past the limit is refused", async () => {
  const everywhere = row([cell(1, 'table:number-columns-repeated="16000"')], 'table:number-rows-repeated="1000000"');
  refusal(await engine.load(ods(table([everywhere]))), "limit", /cells/);
});

test("a class list can be one too", async () => {
  const { text } = await textOfListFile(room, ods(table([row(["Name", "ID"]), row(["Student A", 1001])])));
  assert.equal(text, "Name\tID\nStudent A\t1001");
});

test("a date with a time is the text that its cell shows", async () => {
  const at = (time, shown) =>
    `<table:table-cell office:value-type="date" office:date-value="2026-03-01T${time}:00">${shown}</table:table-cell>`;
  const arcs = [row([at("08:00", "<text:p>1 Mar 8:00</text:p>"), at("09:00", ""), 4])];
  assert.equal(await arcsOf(ods(table([HEADER, ...arcs]))), "1 Mar 8:00>2026-03-01T09:00:00:4");
});

test("where no heading says what a sheet's numbers are, its name decides", async () => {
  const matrix = (name) => table([row(["", "s", "t"]), row(["s", 0, 1]), row(["t", 0, 0])], `table:name="${name}"`);
  const list = (name, heading) =>
    table([row(["source", "target", heading]), row(["s", "t", 1])], `table:name="${name}"`);
  const summaryOf = async (...tables) => value(await engine.load(ods(...tables)));
  for (const [tables, sheet] of [
    [[matrix("cost"), matrix("capacity")], "capacity"],
    [[matrix("Sheet1"), matrix("ArcCapacities")], "ArcCapacities"],
    [[matrix("unit_costs"), matrix("Distance"), matrix("Sheet3")], "Sheet3"],
    [[list("Costs", "weight"), matrix("Cap")], "Cap"],
    [[list("Costs", "capacity"), list("More capacity", "capacity")], "Costs"],
  ])
    assert.equal((await summaryOf(...tables)).reading.sheet, sheet);
  assert.match((await summaryOf(matrix("cost"))).warnings[0].message, /its name suggests otherwise/);
});

test("the limits count all sheets together", async () => {
  const repeated = (columns) =>
    table([row([cell(1, `table:number-columns-repeated="${columns}"`)], 'table:number-rows-repeated="1800000"')]);
  refusal(await engine.load(flat(...Array(12).fill(repeated(16)))), "limit", /sheets together .* 30,000,000 cells/);
  refusal(await engine.load(flat(...Array(12).fill(repeated(1)))), "limit", /sheets together .* 5,000,000 rows/);
});

test("a merged cell fills only its own rows of a repeated row", async () => {
  const rows = [
    row([cell("s", 'table:number-rows-spanned="2"'), "t", 1]),
    row(["", "t", 2], 'table:number-rows-repeated="2"'),
  ];
  assert.equal(await arcsOf(ods(table([HEADER, ...rows])), { blanks: "missing" }), "s>t:1 s>t:2 >t:2");
});
