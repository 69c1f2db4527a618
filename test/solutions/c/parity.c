#include <stdbool.h>
#include <string.h>

bool parity_check(const char *word, const char *parity) {
    bool odd = false;
    for (; *word; word++) odd ^= *word == '1';
    return odd == (strcmp(parity, "odd") == 0);
}

char *parity_bit(const char *data, const char *parity) {
    return parity_check(data, parity) ? "0" : "1";
}
