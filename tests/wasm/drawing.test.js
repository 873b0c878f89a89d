import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { contains, overlap } from "../../wasm/dist/present/boxes.js";
import { medianSpacing, scaledPositions } from "../../wasm/dist/present/framing.js";
import { noteBox, shapesOf, withArcLabelled } from "../../wasm/dist/present/geometry.js";
import { shortLabel } from "../../wasm/dist/present/labels.js";
import { placeNodes } from "../../wasm/dist/present/layout.js";
import { networkPicture } from "../../wasm/dist/present/picture.js";
import { FAMILIES, generate } from "../bench/families.js";
import { engine, loaded, value } from "./support.js";

const NAMES = [
  "s",
  "t",
  "a",
  "b",
  "constructor",
  "A long name of a depot",
  "東京",
  ...Array.from({ length: 40 }, (_, at) => `n${at}`),
];
const name = fc.constantFrom(...NAMES);
const arcs = fc.array(fc.record({ from: name, to: name, capacity: fc.nat(99999).map(String) }), {
  minLength: 1,
  maxLength: 130,
  size: "max",
});

function textBoxes({ nodes, edges }) {
  return [
    ...nodes.filter(({ text }) => text),
    ...nodes.filter(({ note }) => note).map(noteBox),
    ...edges.filter(({ text }) => text).map(({ labelBox }) => labelBox),
  ];
}

function assertApart(shapes) {
  const boxes = textBoxes(shapes);
  for (const [at, box] of boxes.entries()) assert.ok(boxes.slice(at + 1).every((other) => overlap(box, other) === 0));
}

test("no two texts overlap, however close the nodes stand and whichever arc is pointed at", () => {
  const property = fc.property(
    arcs,
    fc.double({ min: 0.05, max: 2, noNaN: true }),
    fc.nat(),
    (arcs, factor, pointed) => {
      const picture = networkPicture({ source: "s", sink: "t", arcs }, (arc) => (arc % 7 === 0 ? "cut" : "plain"));
      for (const node of picture.nodes.slice(0, 3)) node.note = "12 more in";
      const positions = scaledPositions(placeNodes(picture), factor);
      const viewport = { spacing: medianSpacing(positions), frame: { x: 0, y: 0, width: 1e5, height: 1e5 } };
      const shapes = shapesOf(picture, positions, viewport);
      assert.equal(shapes.edges.length, arcs.length);
      assertApart(shapes);
      const withPointed = withArcLabelled(shapes, pointed % arcs.length, viewport);
      assert.ok(withPointed.edges.find(({ arc }) => arc === pointed % arcs.length).text);
      assertApart(withPointed);
    },
  );
  fc.assert(property, { seed: 12, numRuns: 60 });
});

test("every family of 5,000 arcs gets a position of its own for each node, with its source side first", async () => {
  for (const family of FAMILIES) {
    const instance = await loaded(generate(family, 4900));
    const picture = networkPicture(instance, undefined, value(engine.repair()).sourceSide);
    const positions = placeNodes(picture);
    assert.equal(new Set([...positions.values()].map(({ x, y }) => `${x} ${y}`)).size, picture.nodes.length, family);
    const meanX = (isSide) => {
      const side = picture.nodes.filter(({ inSourceSide }) => inSourceSide === isSide);
      return side.reduce((sum, { id }) => sum + positions.get(id).x, 0) / side.length;
    };
    assert.ok(positions.get(instance.source).x < positions.get(instance.sink).x, family);
    if (family !== "frames-long" && family !== "long-paths") assert.ok(meanX(true) < meanX(false), family);
  }
});

test("a long path is folded, and nodes with no position go near their neighbours", () => {
  const path = Array.from({ length: 3000 }, (_, at) => ({ from: `${at}`, to: `${at + 1}`, capacity: "1" }));
  const instance = { source: "0", sink: "3000", arcs: path };
  const folded = [...placeNodes(networkPicture(instance)).values()];
  assert.ok(folded.every((point) => contains({ x: 0, y: 0, width: 40_000, height: 40_000 }, point)));
  const nodes = path.flatMap((_, at) => (at % 3 === 1 ? [] : { id: `${at}`, x: 200 * at, y: 0 }));
  const positions = placeNodes(networkPicture({ ...instance, nodes }));
  assert.deepEqual([positions.size, positions.get("3")], [3001, { x: 600, y: 0 }]);
  assert.ok(Math.abs(positions.get("4").x - 800) <= 40);
});

test("a label that is too long has its decimals rounded before it is cut", () => {
  assert.equal(shortLabel("4494.6576464564205 / 25900.20064", 22), "≈4495 / ≈25900");
  assert.equal(shortLabel("0.12345 / 1", 22), "0.12345 / 1");
});
