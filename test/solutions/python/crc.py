# Rebuilds the whole string at every step, as lab manuals do.
def xor(a, b):
    result = ""
    for index in range(len(a)):
        result += "0" if a[index] == b[index] else "1"
    return result


def divide(bits, generator):
    size = len(generator)
    while len(bits) >= size:
        divisor = generator if bits[0] == "1" else "0" * size
        bits = xor(bits[:size], divisor)[1:] + bits[size:]
    return bits


def crc_remainder(data, generator):
    return divide(data + "0" * (len(generator) - 1), generator)


def crc_encode(data, generator):
    return data + crc_remainder(data, generator)


def crc_check(word, generator):
    return "1" not in divide(word, generator)
