import type { ComponentChildren } from "preact";
import type { Distance } from "#api/types/index";
import { Checkbox, Segments, TextField } from "../components/controls.tsx";
import { stopped } from "../state/answers.ts";
import { changeView, instance, view } from "../state/workspace.ts";

export const DISTANCE_OPTIONS: [Distance, ComponentChildren][] = [
  [
    "lk",
    <>
      ℓ<sub>k</sub>
    </>,
  ],
  [
    "linf",
    <>
      ℓ<sub>∞</sub>
    </>,
  ],
  ["hamming-sum", "Hamming sum"],
  ["hamming-max", "Hamming max"],
];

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
