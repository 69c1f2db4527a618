def crc_model(data, width, poly, init, ref_in, ref_out, xor_out):
    register = [int(bit) for bit in format(init, f"0{width}b")]
    taps = [int(bit) for bit in format(poly, f"0{width}b")]
    for byte in data:
        bits = format(byte, "08b")
        for bit in reversed(bits) if ref_in else bits:
            feedback = register.pop(0) ^ int(bit)
            register.append(0)
            if feedback:
                register = [a ^ b for a, b in zip(register, taps)]
    if ref_out:
        register.reverse()
    return int("".join(map(str, register)), 2) ^ xor_out
