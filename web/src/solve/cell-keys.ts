import { workspace } from "../state/page.ts";

/** Moves the focus to the cell above or below on an arrow key or Enter. */
export function moveByKey(event: KeyboardEvent & { currentTarget: HTMLElement }, field: string): void {
  if (event.key === "Enter") workspace.endGesture();
  const row = event.currentTarget.closest("tr");
  const next = {
    ArrowUp: row?.previousElementSibling,
    ArrowDown: row?.nextElementSibling,
    Enter: row?.nextElementSibling,
  }[event.key];
  const cell = next?.querySelector<HTMLInputElement>(`[data-cell="${field}"]`);
  if (!cell) return;
  event.preventDefault();
  cell.focus();
  cell.select();
}
