// What works anywhere on the page: undo and redo by keyboard, and opening by drop or paste.
import { address, app, opening, workspace } from "./state/page.ts";

const isOnInstance = () =>
  app.isStarted.value && address.route.value.page === "instance" && !document.querySelector("dialog[open]");

/** A text field keeps its own undo and paste, unless it is part of the instance. */
const isOwnField = ({ target }: Event) =>
  target instanceof Element &&
  target.matches("textarea, input:not([data-cell], [type=radio], [type=checkbox], [type=file])");

export function listenForShortcuts(): void {
  addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || !isOnInstance() || isOwnField(event))
      return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? workspace.redo : workspace.undo)();
  });
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain").trim() ?? "";
    if (event.defaultPrevented || !isOnInstance() || isOwnField(event) || !/[\r\n]|^\{|#v\d+=/.test(text)) return;
    event.preventDefault();
    opening.text(event.clipboardData?.getData("text/plain") ?? "");
  });
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    // Left alone, the browser would leave the page to show the file.
    event.preventDefault();
    if (app.isStarted.value && address.route.value.page === "instance") opening.file(file);
  });
}
