#include <random>
#include <vector>

#include "crc.hpp"

static std::string damage(std::string bits, double ber, std::mt19937& engine) {
    std::bernoulli_distribution flips(ber);
    for (char& bit : bits) bit ^= flips(engine);
    return bits;
}

std::string transmit(const std::string& bits, double ber, int seed) {
    std::mt19937 engine(seed);
    return damage(bits, ber, engine);
}

std::vector<int> simulate(int k, const std::string& generator, double ber, int trials, int seed) {
    std::mt19937 engine(seed);
    int errors = 0, detected = 0;
    for (int trial = 0; trial < trials; trial++) {
        const std::string sent = crcEncode(damage(std::string(k, '0'), 0.5, engine), generator);
        const std::string received = damage(sent, ber, engine);
        errors += received != sent;
        detected += !crcCheck(received, generator);
    }
    return {errors, detected, errors - detected};
}
