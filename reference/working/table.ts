/** The widest that drawn working may be: 80 columns, less an indent. */
export const WORKING_WIDTH = 76;

/** Cells in aligned columns. The first column holds labels and is set left; the rest are set right. */
export function drawTable(rows: readonly (readonly string[])[], gap: number = 1): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  return rows.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(widths[0] ?? 0) : cell.padStart(widths[column] ?? 0)))
      .join(' '.repeat(gap))
      .trimEnd(),
  );
}

export function fitsWidth(lines: readonly string[]): boolean {
  return lines.every((line) => line.length <= WORKING_WIDTH);
}

/** `0x` and upper-case digits, enough for `width` bits. */
export function formatHex(value: bigint | number, width: number): string {
  return `0x${value
    .toString(16)
    .toUpperCase()
    .padStart(Math.ceil(width / 4), '0')}`;
}

/** The most rows of one kind that a drawing shows. */
const MOST_ROWS = 100;

/** A long run of rows with its middle left out, and a line that says so. */
export function elide(rows: readonly string[], most: number = MOST_ROWS): string[] {
  if (rows.length <= most) return [...rows];
  const kept = Math.floor(most / 2);
  return [...rows.slice(0, kept), `... ${rows.length - 2 * kept} lines left out ...`, ...rows.slice(-kept)];
}
