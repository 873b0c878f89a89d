import {
  counted,
  DISTANCE_TRAITS,
  DISTANCES,
  type Distance,
  distanceName,
  type Result,
  rounded,
  type Solution,
  SYMBOLS,
} from "#api/basics";
import { Scroller } from "../components/controls.tsx";
import { Amount } from "../components/long-table.tsx";
import { Term } from "../components/term.tsx";
import { solveController, workspace } from "../state/page.ts";
import type { Answers } from "../state/solving/solve-controller.ts";
import { KField } from "./objective-controls.tsx";

function Outcome({ distance, result }: { distance: Distance; result?: Result<Solution> }) {
  if (!result) {
    return (
      <td colSpan={3} class="name">
        <button
          type="button"
          class="quiet"
          aria-label={`Solve under ${distanceName({ distance })}`}
          onClick={() => solveController.compareAlso(distance)}
        >
          Solve
        </button>
      </td>
    );
  }
  if (!result.ok || result.value.status === "impossible")
    return (
      <td colSpan={3} class="name">
        {result.ok ? "impossible" : result.errors[0]?.message}
      </td>
    );
  const { cost, exact, changes, counts } = result.value;
  const named = changes
    .map(({ field, from, to, label = `${from}, ${to}` }) => `${SYMBOLS[field]}(${label})`)
    .join("\u2002");
  return (
    <>
      <Amount of={`${exact ? "" : "≈ "}${cost}`} />
      <Amount of={rounded(result.value.distance)} />
      <td class="name apart">
        {counts.changes > changes.length ? counted(counts.changes, "change") : named || "none"}
      </td>
    </>
  );
}

/**
 * A table of the cheapest repair (the change that makes the inverse problem feasible) under each of the four cost
 * measures: ℓk, ℓ∞, Hamming sum and Hamming max.
 */
export function Comparison({ answers: { comparison, objective } }: { answers: Answers }) {
  return (
    <>
      <div class="card-head">
        <h3>The four distances side by side</h3>
        <KField label="Power k" />
      </div>
      <Scroller label="The four distances">
        <table>
          <thead>
            <tr>
              <th class="name">under</th>
              <th class="name wide-only">minimises</th>
              <th>
                <Term of="cost" />
              </th>
              <th>
                <Term of="distance" />
              </th>
              <th class="name apart">changes</th>
            </tr>
          </thead>
          <tbody>
            {DISTANCES.map((distance) => (
              <tr key={distance} class={distance === objective.distance ? "chosen" : undefined}>
                <th scope="row" class="name">
                  <button
                    type="button"
                    class="link"
                    aria-pressed={distance === objective.distance}
                    onClick={() => workspace.changeView({ distance })}
                  >
                    {distanceName({ ...objective, distance })}
                  </button>
                </th>
                <td class="name faint wide-only">{DISTANCE_TRAITS[distance].minimises}</td>
                <Outcome distance={distance} result={comparison[distance]} />
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </>
  );
}
