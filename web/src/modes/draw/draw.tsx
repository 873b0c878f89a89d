import { nodesOf } from "#api/basics";
import { Glance } from "../../solve/glance.tsx";
import { NetworkCard } from "../../solve/network-card.tsx";
import { MOST_DRAWN } from "../../state/doc.ts";
import { instance, work } from "../../state/workspace.ts";
import { Canvas } from "./canvas.tsx";

export function Draw() {
  const shown = instance.value;
  const fits = shown && shown.arcs.length <= MOST_DRAWN && nodesOf(shown).length <= MOST_DRAWN;
  return (
    <div class="halves">
      <section class="card" aria-label="Draw">
        {fits ? (
          <Canvas key={work.value?.id} instance={shown} />
        ) : (
          <p>Drawing takes networks of up to {MOST_DRAWN} arcs and nodes. Edit this one in the table.</p>
        )}
      </section>
      <div class="stack">
        <Glance />
        <NetworkCard />
      </div>
    </div>
  );
}
