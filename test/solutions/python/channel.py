import random

from crc import crc_check, crc_encode


def send(bits, ber, rng):
    return "".join(str(1 - int(bit)) if rng.random() < ber else bit for bit in bits)


def transmit(bits, ber, seed):
    return send(bits, ber, random.Random(seed))


def simulate(k, generator, ber, trials, seed):
    rng = random.Random(seed)
    detected = undetected = 0
    for _ in range(trials):
        sent = crc_encode("".join(rng.choice("01") for _ in range(k)), generator)
        received = send(sent, ber, rng)
        if not crc_check(received, generator):
            detected += 1
        elif received != sent:
            undetected += 1
    return detected + undetected, detected, undetected
