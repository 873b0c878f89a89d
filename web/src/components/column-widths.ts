// Estimates of column widths, in units of one digit's width (CSS `ch`). A table with given widths is laid out in half
// the time, since the browser need not measure every cell again after an edit.
/** Returns the CSS width of one or more columns, padding included. `width` is the total width of their contents. */
export const cssWidth = (width: number, columns: number) => `calc(${width}ch + ${2 * columns} * var(--cell-padding))`;

/** Returns the style of a table whose columns have these widths. */
export function fixedLayout(widths: number[]) {
  const total = widths.reduce((sum, width) => sum + width);
  return { tableLayout: "fixed", minWidth: cssWidth(total, widths.length) };
}

/** The limit on a column's width. Longer text is cut off with an ellipsis. */
const MAX_WIDTH = 36;

/**
 * Returns the column width that a number needs. A decimal point counts as narrower than a digit. `heading` is the width
 * of the column's heading, and serves as a minimum.
 */
export const amountWidth = (amount = "", heading = 1) =>
  Math.min(MAX_WIDTH, Math.max(heading, amount.length - (amount.includes(".") ? 0.4 : 0)));

/** Estimates a name's width in CSS `ch` units. Capitals, "m", "w" and non-ASCII characters count as extra wide. */
export function nameWidth(name: string): number {
  return Math.min(MAX_WIDTH, name.length + 0.8 * (name.match(/[^ -?a-ln-vx-z_]/g)?.length ?? 0));
}

export const arcWidth = ({ from, to, label }: { from: string; to: string; label?: string }) =>
  nameWidth(label ?? `${from}---${to}`);
