function toGrid(rows: string[]): number[][] {
  return rows.map((row) => row.split('').map(Number));
}

export function encode2d(rows: string[]): string[] {
  const grid = toGrid(rows);
  const width = grid[0].length;
  const lastRow: number[] = new Array(width + 1).fill(0);
  for (const row of grid) {
    let sum = 0;
    for (let column = 0; column < width; column++) sum += row[column];
    row.push(sum % 2);
    for (let column = 0; column <= width; column++) lastRow[column] ^= row[column];
  }
  grid.push(lastRow);
  return grid.map((row) => row.join(''));
}

export function correct2d(block: string[]): string[] | null {
  const grid = toGrid(block);
  const badRows: number[] = [];
  const badColumns: number[] = [];
  for (let row = 0; row < grid.length; row++) {
    let odd = 0;
    for (let column = 0; column < grid[row].length; column++) odd ^= grid[row][column];
    if (odd === 1) badRows.push(row);
  }
  for (let column = 0; column < grid[0].length; column++) {
    let odd = 0;
    for (let row = 0; row < grid.length; row++) odd ^= grid[row][column];
    if (odd === 1) badColumns.push(column);
  }
  if (badRows.length === 0 && badColumns.length === 0) return block;
  if (badRows.length !== 1 || badColumns.length !== 1) return null;
  grid[badRows[0]][badColumns[0]] ^= 1;
  return grid.map((row) => row.join(''));
}
