#include <algorithm>
#include <string>

bool parityCheck(const std::string& word, const std::string& parity) {
    return std::count(word.begin(), word.end(), '1') % 2 == (parity == "odd");
}

std::string parityBit(const std::string& data, const std::string& parity) {
    return parityCheck(data, parity) ? "0" : "1";
}
