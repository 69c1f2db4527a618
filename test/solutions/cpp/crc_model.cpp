#include <cstdint>
#include <vector>

namespace {
std::uint64_t reflect(std::uint64_t value, int width) {
    return width == 0 ? 0 : (value & 1) << (width - 1) | reflect(value >> 1, width - 1);
}
}  // namespace

std::uint32_t crcModel(const std::vector<std::uint8_t>& bytes, int width, std::uint32_t poly, std::uint32_t init,
                       bool refIn, bool refOut, std::uint32_t xorOut) {
    // The register sits at the top of 64 bits, so that a whole byte can enter at any width.
    const int spare = 64 - width;
    std::uint64_t crc = std::uint64_t{init} << spare;
    for (auto byte : bytes) {
        crc ^= (refIn ? reflect(byte, 8) : byte) << 56;
        for (int round = 0; round < 8; round++) crc = crc << 1 ^ (crc >> 63) * (std::uint64_t{poly} << spare);
    }
    crc >>= spare;
    return (refOut ? reflect(crc, width) : crc) ^ xorOut;
}
