import { counted, type Diagnostic, failure } from "#api/basics";
import { type ClassSet, type Delivery, titleOf } from "#api/classroom";
import { shelf } from "../../state/classroom-page.ts";
import { classroom, messages } from "../../state/page.ts";
import { CANCELLED } from "../../worker/client.ts";
import { forWorker } from "../../worker/files.ts";

/** Nothing where it was cancelled. A file that cannot be opened is reported, and the others are kept. */
async function deliveriesIn(files: File[]): Promise<Delivery[] | undefined> {
  const [read, failures]: [Delivery[][], Diagnostic[]] = [[], []];
  for (const file of files) {
    const deliveries = await classroom.ask(async (room) => room.readDeliveries(file.name, await forWorker(file)));
    if (deliveries === CANCELLED) return undefined;
    if (deliveries.ok) read.push(deliveries.value);
    else failures.push({ message: `${file.name}: ${deliveries.errors[0]?.message}` });
  }
  if (failures.length > 0) {
    const why = { ...failure("unreadable", ""), errors: failures, errorCount: failures.length };
    messages.report(`${counted(failures.length, "file")} could not be read`, why);
  }
  return read.flat();
}

/** Stores each hand-in with its own set. Gives the id of the set to show, or nothing where nothing was stored. */
export async function receive(files: File[], shown: ClassSet): Promise<string | undefined> {
  messages.clear();
  const deliveries = await deliveriesIn(files);
  if (!deliveries?.length) return undefined;
  const others = shelf
    .sets()
    .filter(({ id }) => id !== shown.id)
    .reverse();
  const routed = await classroom.ask((room) => room.route([shown, ...others], deliveries));
  if (!routed.ok) {
    messages.report("Nothing was marked", routed);
    return undefined;
  }
  shelf.handIn(routed.value);
  const reached = [shown, ...others].filter(({ id }) => routed.value.some(({ set }) => set === id));
  const [next = shown, ...elsewhere] = reached;
  messages.notes.value = elsewhere.map((set) => `Some of it answers "${titleOf(set)}", and is marked under that set.`);
  return next.id;
}
