import type { Curve } from "./curves.js";
import { shapesOf } from "./geometry.js";
import { FONT_SIZE } from "./labels.js";
import { latex } from "./latex.js";
import { placeNodes } from "./layout.js";
import { type Emphasis, type Picture, type Point, roleIn } from "./picture.js";

const LINE_STYLES: Record<Emphasis, string> = {
  plain: "semithick",
  faint: "gray",
  path: "thick",
  cut: "line width=1.8pt, blue!70!black",
  current: "line width=1.8pt",
  fault: "line width=1.8pt, red!70!black",
};

/**
 * Returns LaTeX code that draws the picture with plain TikZ, at most `maxSize` points wide and high. The code needs no
 * `\usetikzlibrary`.
 */
export function tikz(picture: Picture, maxSize = 420): string {
  const { nodes, edges, bounds } = shapesOf(picture, placeNodes(picture));
  const scale = Math.min(0.58, maxSize / bounds.width, maxSize / bounds.height);
  const points = (length: number) => `${(length * scale).toFixed(1)}pt`;
  const at = ({ x, y }: Point) => `(${points(x - bounds.x)},${points(bounds.y - y)})`;
  const along = ([a, b, c, d]: Curve) => `${at(a)} .. controls ${at(b)} and ${at(c)} .. ${at(d)};`;
  const lines = [
    ...edges
      .filter(({ onPath, emphasis }) => onPath || emphasis === "path")
      .map(({ curve }) => `\\draw[line width=${points(12)}, orange!40] ${along(curve)}`),
    ...edges.map(
      ({ curve, emphasis, side }) =>
        `\\draw[-stealth, ${LINE_STYLES[emphasis]}${side === "backward" ? ", dashed" : ""}] ${along(curve)}`,
    ),
    ...edges
      .filter(({ text }) => text)
      .map(({ labelBox, text }) => `\\node[fill=white, inner sep=1pt] at ${at(labelBox)} {${latex(text)}};`),
    ...nodes
      .flatMap(({ markShapes = [] }) => markShapes)
      .map(({ box, text, emphasis, onPath }) => {
        const frame = emphasis === "plain" ? "" : `, draw, ${LINE_STYLES[emphasis]}, thick`;
        return `\\node[inner sep=2pt${frame}, fill=${onPath ? "orange!40" : "white"}] at ${at(box)} {${latex(text)}};`;
      }),
    ...nodes.map((node) => {
      const isTerminal = roleIn(picture, node) !== undefined;
      const style = `fill=${node.inSourceSide ? "black!20" : "white"}${isTerminal ? ", very thick" : ""}, rounded corners=${points(node.height / 2)}`;
      return `\\node[draw, ${style}, inner sep=0pt, minimum width=${points(node.width)}, minimum height=${points(node.height)}] at ${at(node)} {${latex(node.text)}};`;
    }),
  ];
  const font = `font=\\fontsize{${points(FONT_SIZE)}}{${points(FONT_SIZE)}}\\selectfont`;
  return `\\begin{tikzpicture}[${font}]\n${lines.map((line) => `  ${line}\n`).join("")}\\end{tikzpicture}\n`;
}
