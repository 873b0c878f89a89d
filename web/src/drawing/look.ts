// Zooming spreads the nodes apart, and leaves their size much as it is. So there are two factors between a node's place
// and the screen: `spread` takes it to the units of the shapes, and `size` takes those to pixels.
import type { Picture, Point } from "#api/basics";
import {
  type Box,
  type Framing,
  isSmall,
  LEAST_SIZE,
  namingSpacing,
  type Screen,
  spacingOf,
  spread,
} from "#api/drawing";

/** As d3-zoom has it: the fitted drawing is scaled by `k` about its corner, and then moved by pixels. */
export interface Camera extends Point {
  k: number;
}

export const FITTED: Camera = { k: 1, x: 0, y: 0 };

const scaled = ({ x, y, width, height }: Box, by: number): Box => ({
  x: x * by,
  y: y * by,
  width: width * by,
  height: height * by,
});

/** What the camera shows, with the places spread `by` so much. */
export function viewOf({ frame, scale }: Framing, { k, x, y }: Camera, by: number): Box {
  const [width, height] = [frame.width / k, frame.height / k];
  const centre = (own: number, length: number, shown: number, shift: number) =>
    own + (shown - length) / 2 - shift / (k * scale);
  return scaled(
    { x: centre(frame.x, frame.width, width, x), y: centre(frame.y, frame.height, height, y), width, height },
    by,
  );
}

/** Where a place lies on the fitted drawing, in pixels. */
export function pixelOf({ frame, scale }: Framing, { x, y }: Point): Point {
  return { x: (x - frame.x + frame.width / 2) * scale, y: (y - frame.y + frame.height / 2) * scale };
}

export function lookAt(
  framing: Framing,
  screen: Screen,
  picture: Picture,
  camera = FITTED,
  spacing = spacingOf(framing.places),
) {
  const scale = framing.scale * camera.k;
  // Text grows only once there is room for the names, and sooner on a projector.
  const roomy = (spacing * scale) / Math.max(100, namingSpacing(picture) + 20);
  const size = Math.max(LEAST_SIZE, Math.min(screen.largestSize, roomy, Math.max(scale, screen.largestSize / 1.8)));
  const by = scale / size;
  const view = viewOf(framing, camera, by);
  const window = isSmall(picture) ? undefined : { ...view, width: 1.1 * view.width, height: 1.1 * view.height };
  const frame = camera.k < 1 ? view : scaled(framing.frame, by);
  return { by, places: spread(framing.places, by), sight: { spacing: spacing * by, frame, window } };
}
