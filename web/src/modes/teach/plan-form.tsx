import { useState } from "preact/hooks";
import type { Plan } from "#api/classroom";
import { Checkbox, Segments, TextArea, TextField } from "../../components/controls.tsx";
import { Unsaved } from "../../components/unsaved.tsx";
import { nameOf } from "../../document/doc.ts";
import { classwork } from "../../state/classroom-page.ts";
import { workspace } from "../../state/page.ts";
import { FIRST_RECIPE, RecipeFields, randomSeed } from "../recipe-fields.tsx";
import { storedState } from "../stored-state.ts";

export function PlanForm({ onPlan }: { onPlan: (plan: Plan) => void }) {
  const [firstSeed] = useState(randomSeed);
  const [form, change] = storedState(classwork.plan, "", {
    ...FIRST_RECIPE,
    seedText: `${firstSeed}`,
    countText: "3",
    title: "",
    instructions: "",
    classList: "",
    help: true,
    isOwn: false,
  });
  const own = workspace.instance.value;
  const isOwn = form.isOwn && own !== undefined;
  const submit = () =>
    onPlan({
      ...form,
      seed: isOwn ? 0 : Number(form.seedText),
      count: isOwn ? 1 : Number(form.countText),
      ...(isOwn && { instance: own, fixedLower: workspace.view.value.fixedLower }),
    });
  return (
    <section class="card" aria-label="Set exercises">
      <h2>
        Set exercises <Unsaved keys={[classwork.plan.keyOf()]} />
      </h2>
      {workspace.doc.value && own && (
        <div class="row">
          <Segments
            label="Networks"
            value={isOwn ? "own" : "generated"}
            options={[
              ["generated", "Generated networks"],
              ["own", "My network"],
            ]}
            onChange={(choice) => change({ isOwn: choice === "own" })}
          />
          {isOwn && (
            <span class="aside">
              Everyone gets "{nameOf(workspace.doc.value)}"
              {workspace.view.value.fixedLower && ", with fixed lower bounds"}.
            </span>
          )}
        </div>
      )}
      <RecipeFields recipe={form} isOwn={isOwn} onChange={change} />
      {!isOwn && (
        <div class="row">
          <TextField
            label="Exercises each"
            size={2}
            value={form.countText}
            onInput={(countText) => change({ countText })}
          />
          <TextField label="Seed" size={7} value={form.seedText} onInput={(seedText) => change({ seedText })} />
        </div>
      )}
      <TextField label="Title" size={30} value={form.title} onInput={(title) => change({ title })} />
      <TextArea
        label="Instructions"
        rows={2}
        value={form.instructions}
        onInput={(instructions) => change({ instructions })}
      />
      <TextArea
        label="Class list, one name a line. Leave it empty for one link that anyone may take."
        rows={4}
        value={form.classList}
        onInput={(classList) => change({ classList })}
      />
      <Checkbox
        label="Students may check answers and see hints and solutions"
        checked={form.help}
        onChange={(help) => change({ help })}
      />
      <div class="row">
        <button type="button" class="primary" onClick={submit}>
          Make the set
        </button>
      </div>
    </section>
  );
}
