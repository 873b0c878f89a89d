// The worker that places nodes. It has a script of its own, since the first drawing waits for it.
import { caught } from "#api/basics";
import type { Outline } from "#api/drawing";
import { placeNodes } from "#api/layout";
import { serve } from "./serve.ts";

const services = { layout: { place: (outline: Outline) => caught(() => placeNodes(outline)) } };

export type LayoutServices = typeof services;

serve(services);
