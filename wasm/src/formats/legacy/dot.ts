import { type DotEdge, DotParser, type Scope } from "../graph/dot-parser.js";

/** The DOT parser of editions 2 and 3. */
export class LegacyDotParser extends DotParser {
  /** A subgraph that was opened again started afresh. */
  protected override scopeOf(_name: string | undefined, outer: Scope): Scope {
    return super.scopeOf(undefined, outer);
  }

  /** A key was ignored, and a repeated edge in a strict graph took the defaults again. */
  protected override addEdge(edge: DotEdge): void {
    super.addEdge({ ...edge, key: undefined, own: new Map([...edge.defaults, ...edge.own]) });
  }
}
