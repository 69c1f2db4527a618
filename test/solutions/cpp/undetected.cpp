#include <algorithm>
#include <optional>

#include "crc.hpp"

std::optional<std::string> undetectedError(const std::string& generator, int length, int weight) {
    std::string pattern = std::string(length - weight, '0') + std::string(weight, '1');
    do {
        if (crcCheck(pattern, generator)) return pattern;
    } while (std::next_permutation(pattern.begin(), pattern.end()));
    return std::nullopt;
}

int minimumDistance(const std::string& generator, int length) {
    int weight = 1;
    while (!undetectedError(generator, length, weight)) weight++;
    return weight;
}
