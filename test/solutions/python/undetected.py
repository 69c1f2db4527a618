from crc import crc_check


def undetected_error(generator, length, weight):
    for value in range(1, 2**length):
        pattern = format(value, f"0{length}b")
        if pattern.count("1") == weight and crc_check(pattern, generator):
            return pattern
    return None


def minimum_distance(generator, length):
    patterns = (format(value, f"0{length}b") for value in range(1, 2**length))
    return min(pattern.count("1") for pattern in patterns if crc_check(pattern, generator))
