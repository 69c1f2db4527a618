# Adds strings of bits one column at a time, as on paper: about as slow as right work gets.
def add(a, b):
    result, carry = "", 0
    for index in range(15, -1, -1):
        total = int(a[index]) + int(b[index]) + carry
        result = str(total % 2) + result
        carry = total // 2
    return add(result, "0" * 15 + "1") if carry else result


def internet_checksum(data):
    bits = "".join(format(byte, "08b") for byte in data)
    total = "0" * 16
    while bits:
        total = add(total, bits[:16].ljust(16, "0"))
        bits = bits[16:]
    return int("".join("1" if bit == "0" else "0" for bit in total), 2)


def verify_checksum(data, checksum):
    return internet_checksum(data) == checksum
