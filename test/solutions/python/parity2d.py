def parity_of(bits):
    return str(list(bits).count("1") % 2)


def encode2d(rows):
    block = [row + parity_of(row) for row in rows]
    return block + ["".join(parity_of(column) for column in zip(*block))]


def correct2d(block):
    rows = [index for index, row in enumerate(block) if parity_of(row) == "1"]
    columns = [index for index, column in enumerate(zip(*block)) if parity_of(column) == "1"]
    if not rows and not columns:
        return block
    if len(rows) != 1 or len(columns) != 1:
        return None
    row, column = block[rows[0]], columns[0]
    block[rows[0]] = row[:column] + ("0" if row[column] == "1" else "1") + row[column + 1 :]
    return block
