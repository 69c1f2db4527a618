#include <stdlib.h>
#include <string.h>

#include "hamming.h"

static int is_odd(const char *bits) {
    return *bits ? (*bits & 1) ^ is_odd(bits + 1) : 0;
}

char *secded_encode(const char *data) {
    char *word = hamming_encode(data);
    word = realloc(word, strlen(word) + 2);
    return strcat(word, is_odd(word) ? "1" : "0");
}

char *secded_decode(const char *word) {
    char *inner = strndup(word, strlen(word) - 1);
    return hamming_syndrome(inner) && !is_odd(word) ? NULL : hamming_decode(inner);
}
