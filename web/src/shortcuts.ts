// Page-wide shortcuts: undo and redo by keyboard, and opening a network by dropping files or pasting text.
import { address, openController, workspace } from "./state/page.ts";

const isOnInstance = () => address.route.value.page === "instance" && !document.querySelector("dialog[open]");

/**
 * Returns whether the event comes from a text field that keeps the browser's normal undo and paste. All text fields do,
 * except those that edit the network, which have the attribute `data-cell`.
 */
const isOwnField = ({ target }: Event) =>
  target instanceof Element &&
  target.matches("textarea, input:not([data-cell], [type=radio], [type=checkbox], [type=file])");

/**
 * Installs the shortcuts. `started` is a promise that resolves when the page has finished starting up. A paste or drop
 * before then waits for it.
 */
export function listenForShortcuts(started: Promise<void>): void {
  addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || !isOnInstance() || isOwnField(event))
      return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? workspace.redo : workspace.undo)();
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (event.defaultPrevented || !isOnInstance() || isOwnField(event) || !/[\r\n]|^\{|#v\d+=/.test(text.trim()))
      return;
    event.preventDefault();
    started.then(() => openController.text(text));
  });
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    // By default, the browser would leave the page to show the dropped file.
    event.preventDefault();
    if (address.route.value.page === "instance") started.then(() => openController.files(files));
  });
}
