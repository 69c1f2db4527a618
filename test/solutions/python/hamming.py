def is_check(position):
    return bin(position).count("1") == 1


def hamming_syndrome(word):
    syndrome, check = 0, 1
    while check <= len(word):
        group = [word[position - 1] for position in range(1, len(word) + 1) if position & check]
        if group.count("1") % 2:
            syndrome += check
        check *= 2
    return syndrome


def hamming_encode(data):
    word = ""
    while data:
        if is_check(len(word) + 1):
            word += "0"
        else:
            word, data = word + data[0], data[1:]
    syndrome = hamming_syndrome(word)
    return "".join("1" if is_check(at) and syndrome & at else bit for at, bit in enumerate(word, 1))


def hamming_decode(word):
    syndrome = hamming_syndrome(word)
    if syndrome > len(word):
        return None
    return "".join(str(int(bit) ^ (at == syndrome)) for at, bit in enumerate(word, 1) if not is_check(at))
