#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* Divides in place, and leaves the remainder at the end. */
static void divide(char *bits, const char *generator) {
    size_t length = strlen(bits), size = strlen(generator);
    for (size_t at = 0; at + size <= length; at++) {
        if (bits[at] == '0') continue;
        for (size_t offset = 0; offset < size; offset++) bits[at + offset] ^= generator[offset] & 1;
    }
}

char *crc_encode(const char *data, const char *generator) {
    size_t length = strlen(data), degree = strlen(generator) - 1;
    char *word = calloc(length + degree + 1, 1);
    memset(stpcpy(word, data), '0', degree);
    divide(word, generator);
    return memcpy(word, data, length);
}

char *crc_remainder(const char *data, const char *generator) {
    return crc_encode(data, generator) + strlen(data);
}

bool crc_check(const char *word, const char *generator) {
    char *copy = strdup(word);
    divide(copy, generator);
    bool accepted = strchr(copy, '1') == NULL;
    free(copy);
    return accepted;
}
