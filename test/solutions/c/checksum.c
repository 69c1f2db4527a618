#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

static uint32_t sum_of(const uint8_t *bytes, size_t count, uint32_t sum) {
    for (size_t at = 0; at < count; at++) sum += at % 2 ? bytes[at] : bytes[at] << 8;
    while (sum >> 16) sum = (sum & 0xFFFF) + (sum >> 16);
    return sum;
}

uint16_t internet_checksum(const uint8_t *bytes, size_t count) {
    return ~sum_of(bytes, count, 0);
}

bool verify_checksum(const uint8_t *bytes, size_t count, int checksum) {
    return sum_of(bytes, count, checksum) == 0xFFFF;
}
