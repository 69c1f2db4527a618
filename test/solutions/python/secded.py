from hamming import hamming_decode, hamming_encode, hamming_syndrome


def secded_encode(data):
    word = hamming_encode(data)
    return word + str(word.count("1") % 2)


def secded_decode(word):
    if word.count("1") % 2 == 0 and hamming_syndrome(word[:-1]) != 0:
        return None
    return hamming_decode(word[:-1])
