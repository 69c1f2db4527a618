#include <optional>
#include <string>

int hammingSyndrome(const std::string& word) {
    int syndrome = 0;
    for (auto at = word.find('1'); at != std::string::npos; at = word.find('1', at + 1)) syndrome ^= at + 1;
    return syndrome;
}

std::string hammingEncode(std::string word) {
    for (std::size_t check = 1; check <= word.size(); check *= 2) word.insert(check - 1, "0");
    const int syndrome = hammingSyndrome(word);
    for (std::size_t check = 1; check <= word.size(); check *= 2) word[check - 1] += (syndrome & check) != 0;
    return word;
}

std::optional<std::string> hammingDecode(std::string word) {
    const std::size_t syndrome = hammingSyndrome(word);
    if (syndrome > word.size()) return std::nullopt;
    if (syndrome) word[syndrome - 1] ^= 1;
    for (std::size_t check = 512; check > 0; check /= 2) {
        if (check <= word.size()) word.erase(check - 1, 1);
    }
    return word;
}
