// Each row is one BigInt, so XORing the rows checks every column at once.
const valueOfRow = (row) => BigInt(`0b${row}`);
const isOdd = (row) => row.split('1').length % 2 === 0;
const columnParities = (rows) => rows.map(valueOfRow).reduce((a, b) => a ^ b);
const asRow = (value, like) => value.toString(2).padStart(like.length, '0');

export const encode2d = (rows) => {
  const widened = rows.map((row) => `${row}${isOdd(row) ? 1 : 0}`);
  return [...widened, asRow(columnParities(widened), widened[0])];
};

export const correct2d = (block) => {
  const columns = columnParities(block);
  const failingRows = block.filter(isOdd).length;
  const failingColumns = columns.toString(2).split('1').length - 1;
  if (failingRows > 1 || failingRows !== failingColumns) return null;
  return block.map((row) => (isOdd(row) ? asRow(valueOfRow(row) ^ columns, row) : row));
};
