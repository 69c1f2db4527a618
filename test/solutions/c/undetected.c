#include <stdlib.h>
#include <string.h>

char *undetected_error(const char *generator, int length, int weight) {
    unsigned divisor = strtoul(generator, NULL, 2), quotients = 1u << (length - strlen(generator) + 1);
    for (unsigned quotient = 1; quotient < quotients; quotient++) {
        unsigned product = 0;
        for (int shift = 0; quotient >> shift; shift++) product ^= (quotient >> shift & 1) * (divisor << shift);
        if (__builtin_popcount(product) != weight) continue;
        char *pattern = calloc(length + 1, 1);
        for (int at = 0; at < length; at++) pattern[at] = '0' + (product >> (length - 1 - at) & 1);
        return pattern;
    }
    return NULL;
}

int minimum_distance(const char *generator, int length) {
    int weight = 1;
    while (!undetected_error(generator, length, weight)) weight++;
    return weight;
}
