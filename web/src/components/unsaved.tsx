import { store } from "../state/page.ts";

export const isUnsaved = (keys: string[]) => store.unsaved.value.some((key) => keys.includes(key));

/** Stands beside a thing for as long as any of its records could not be saved. */
export function Unsaved({ keys }: { keys: string[] }) {
  return isUnsaved(keys) ? (
    <span class="tag bad unsaved" title="This is lost if you leave the page.">
      Not saved
    </span>
  ) : null;
}
