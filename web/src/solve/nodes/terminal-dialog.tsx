import { useState } from "preact/hooks";
import { grouped, type Role, type Terminals } from "#api/basics";
import { Checkbox, TextArea } from "../../components/controls.tsx";
import { Dialog } from "../../components/dialog.tsx";
import { editController, solveController } from "../../state/page.ts";

interface Props {
  end: Role;
  terminals: Terminals;
  /** The names of all nodes, if there are few enough to list. */
  all?: string[];
  onClose: () => void;
}

/** The dialog that chooses several sources or several sinks. */
export function TerminalDialog({ end, terminals, all, onClose }: Props) {
  const amount = end === "source" ? "supply" : "demand";
  const hasAmounts = solveController.latest.value?.summary.nodeData?.fields.includes(amount) ?? false;
  const [followsAmounts, setFollowsAmounts] = useState(hasAmounts && !terminals.areNamed);
  const [names, setNames] = useState(terminals.names);
  const chosen = names.map((name) => name.trim()).filter(Boolean);
  const choose = () => {
    onClose();
    editController.setTerminal(end, followsAmounts ? [] : chosen);
  };
  const list = all ? (
    <fieldset class="node-choices" aria-label="Nodes to choose from">
      {[...new Set([...all, ...terminals.names])].map((name) => (
        <Checkbox
          key={name}
          label={name}
          checked={names.includes(name)}
          onChange={(isOn) => {
            setFollowsAmounts(false);
            setNames(isOn ? [...names, name] : names.filter((each) => each !== name));
          }}
        />
      ))}
    </fieldset>
  ) : (
    !followsAmounts && (
      <TextArea
        label="Names, one on each line"
        rows={8}
        value={names.join("\n")}
        onInput={(text) => setNames(text.split("\n"))}
      />
    )
  );
  return (
    <Dialog title={`Choose the ${end}s`} onClose={onClose}>
      <p class="aside">
        A {end} with a {amount} {end === "source" ? "sends" : "takes"} at most that much. One without is unlimited.
      </p>
      {hasAmounts && (
        <Checkbox label={`Every node that has a ${amount}`} checked={followsAmounts} onChange={setFollowsAmounts} />
      )}
      {list}
      {!followsAmounts && terminals.count > terminals.names.length && (
        <p class="aside">
          Only the first {grouped(terminals.names.length)} of {grouped(terminals.count)} are listed, and this list
          replaces them all.
        </p>
      )}
      <div class="row">
        <button type="button" class="primary" disabled={!followsAmounts && chosen.length === 0} onClick={choose}>
          Choose
        </button>
      </div>
    </Dialog>
  );
}
