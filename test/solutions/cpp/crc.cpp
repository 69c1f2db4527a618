#include "crc.hpp"

#include <bitset>

static std::string divide(const std::string& bits, const std::string& generator) {
    const std::bitset<33> divisor(generator);
    const std::size_t degree = generator.size() - 1;
    std::bitset<33> window;
    for (char bit : bits) {
        window <<= 1;
        window[0] = bit == '1';
        if (window[degree]) window ^= divisor;
    }
    return window.to_string().substr(33 - degree);
}

std::string crcRemainder(const std::string& data, const std::string& generator) {
    return divide(data + std::string(generator.size() - 1, '0'), generator);
}

std::string crcEncode(const std::string& data, const std::string& generator) {
    return data + crcRemainder(data, generator);
}

bool crcCheck(const std::string& word, const std::string& generator) {
    return divide(word, generator).find('1') == std::string::npos;
}
