import { DISTANCE_TRAITS, DISTANCES } from "#api/basics";
import { Checkbox, Segments, TextField } from "../components/controls.tsx";
import { stopped } from "../state/answers.ts";
import { changeView, instance, view } from "../state/workspace.ts";

/** What follows an ℓ is set as its subscript. */
function DistanceLabel({ name }: { name: string }) {
  return name.startsWith("ℓ") ? (
    <>
      ℓ<sub>{name.slice(1)}</sub>
    </>
  ) : (
    name
  );
}

export const DISTANCE_OPTIONS = DISTANCES.map(
  (distance) => [distance, <DistanceLabel key={distance} name={DISTANCE_TRAITS[distance].name} />] as const,
);

export function KField({ label = "k" }: { label?: string }) {
  // A large instance is not solved again at every keystroke.
  const change = { [instance.value ? "onInput" : "onCommit"]: (k: string) => changeView({ k }) };
  return (
    <TextField
      label={label}
      size={3}
      placeholder="1"
      value={view.value.k}
      invalid={stopped.value?.errors[0]?.field === "k"}
      {...change}
    />
  );
}

export function ObjectiveControls() {
  const { distance, fixedLower } = view.value;
  return (
    <div class="row">
      <Segments
        label="Distance"
        value={distance}
        options={DISTANCE_OPTIONS}
        onChange={(distance) => changeView({ distance })}
      />
      <KField />
      <Checkbox label="Fixed lower bounds" checked={fixedLower} onChange={(fixedLower) => changeView({ fixedLower })} />
    </div>
  );
}
