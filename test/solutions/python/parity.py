def parity_bit(data, parity):
    ones = 0
    for bit in data:
        if bit == "1":
            ones += 1
    if parity == "odd":
        ones += 1
    return str(ones % 2)


def parity_check(word, parity):
    return parity_bit(word, parity) == "0"
