#include <algorithm>

#include "hamming.cpp"

static bool isOdd(const std::string& bits) { return std::count(bits.begin(), bits.end(), '1') % 2; }

std::string secdedEncode(const std::string& data) {
    const std::string word = hammingEncode(data);
    return word + (isOdd(word) ? '1' : '0');
}

std::optional<std::string> secdedDecode(const std::string& word) {
    const std::string inner = word.substr(0, word.size() - 1);
    if (hammingSyndrome(inner) != 0 && !isOdd(word)) return {};
    return hammingDecode(inner);
}
