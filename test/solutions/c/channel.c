#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

char *crc_encode(const char *data, const char *generator);
bool crc_check(const char *word, const char *generator);

static char *damage(const char *bits, double ber) {
    char *received = strdup(bits);
    for (char *bit = received; *bit; bit++) *bit ^= rand() / (RAND_MAX + 1.0) < ber;
    return received;
}

char *transmit(const char *bits, double ber, int seed) {
    srand(seed);
    return damage(bits, ber);
}

int *simulate(int k, const char *generator, double ber, int trials, int seed, size_t *result_count) {
    int *counts = calloc(*result_count = 3, sizeof *counts);
    char data[129] = {0};
    srand(seed);
    while (trials--) {
        for (int at = 0; at < k; at++) data[at] = '0' + rand() % 2;
        /* Like most student code, it frees nothing. */
        char *sent = crc_encode(data, generator), *received = damage(sent, ber);
        if (strcmp(sent, received) == 0) continue;
        counts[0]++;
        counts[crc_check(received, generator) ? 2 : 1]++;
    }
    return counts;
}
