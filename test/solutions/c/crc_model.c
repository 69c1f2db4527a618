#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

uint32_t crc_model(const uint8_t *bytes, size_t count, int width, uint32_t poly, uint32_t init, bool ref_in,
                   bool ref_out, uint32_t xor_out) {
    uint32_t top = 1 << (width - 1), crc = init, reflected = 0;
    for (size_t at = 0; at < 8 * count; at++) {
        bool bit = bytes[at / 8] >> (ref_in ? at % 8 : 7 - at % 8) & 1;
        crc = (crc & ~top) << 1 ^ (bit != !!(crc & top) ? poly : 0);
    }
    for (int at = 0; at < width; at++) reflected = reflected << 1 | (crc >> at & 1);
    return (ref_out ? reflected : crc) ^ xor_out;
}
