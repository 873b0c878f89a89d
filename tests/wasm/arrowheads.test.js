import assert from "node:assert/strict";
import { test } from "node:test";
import { arcsOf, engine, refusal } from "./support.js";

const graphml = (source, target) => `<graphml xmlns:y="y"><key id="d" for="edge" yfiles.type="edgegraphics"/>
<graph edgedefault="directed"><edge source="a" target="b"><data key="d"><y:PolyLineEdge>
<y:Arrows source="${source}" target="${target}"/><y:EdgeLabel>5</y:EdgeLabel></y:PolyLineEdge></data></edge></graph></graphml>`;

const gml = (graphics) => `graph [ directed 1 node [ id 0 label "a" ] node [ id 1 label "b" ]
edge [ source 0 target 1 label "5" graphics [ fill "#000000" ${graphics} ] ] ]`;

test("an arc points to its only arrowhead", async () => {
  for (const file of [graphml("none", "standard"), gml('targetArrow "standard"'), gml('arrow "last"'), gml("")])
    assert.equal(await arcsOf(file), "a>b:5", file);
  for (const file of [graphml("delta", "none"), gml('sourceArrow "standard"'), gml('arrow "first"')])
    assert.equal(await arcsOf(file), "b>a:5", file);
});

test("an edge with two arrowheads or none is undirected", async () => {
  for (const file of [
    graphml("none", "none"),
    graphml("standard", "standard"),
    gml('sourceArrow "standard" targetArrow "standard"'),
    gml('arrow "none"'),
  ]) {
    refusal(await engine.load(file), "unreadable", /is undirected/);
    assert.equal(await arcsOf(file, { direction: "both" }), "a>b:5 b>a:5");
  }
});
