#include <cstdint>
#include <vector>

int internetChecksum(std::vector<std::uint8_t> bytes) {
    if (bytes.size() % 2) bytes.push_back(0);
    int sum = 0;
    for (std::size_t at = 0; at < bytes.size(); at += 2) {
        sum += bytes[at] * 256 + bytes[at + 1];
        if (sum > 0xFFFF) sum -= 0xFFFF;
    }
    return 0xFFFF - sum;
}

bool verifyChecksum(const std::vector<std::uint8_t>& bytes, int checksum) {
    return internetChecksum(bytes) == checksum;
}
