import { useMemo } from "preact/hooks";
import type { Picture } from "#api/basics";
import { framed, givenPlaces, isSmall, LEAST_SIZE, shapesOf } from "#api/drawing";
import { placeNodes } from "#api/layout";
import { Figure } from "./figure.tsx";
import { lookAt } from "./look.ts";

/** A large network's file is drawn as it would be on a screen of this size. */
const POSTER = { width: 2400, height: 1600, shrinks: true, largestSize: LEAST_SIZE, isUpright: false };

/** For paper and for files. A small network keeps every label, however it is then scaled. */
export function Still({ picture, label }: { picture: Picture; label: string }) {
  const seen = useMemo(() => {
    const places = placeNodes(picture);
    if (isSmall(picture)) return { shapes: shapesOf(picture, places) };
    const look = lookAt(framed(picture, places, !givenPlaces(picture), POSTER), POSTER, picture);
    return { shapes: shapesOf(picture, look.places, look.sight), spacing: look.sight.spacing };
  }, [picture]);
  return <Figure picture={picture} label={label} {...seen} />;
}
