#include <stdlib.h>
#include <string.h>

#include "hamming.h"

int hamming_syndrome(const char *word) {
    int syndrome = 0;
    for (int position = 1; word[position - 1]; position++) {
        if (word[position - 1] == '1') syndrome ^= position;
    }
    return syndrome;
}

char *hamming_encode(const char *data) {
    char *word = calloc(strlen(data) + 12, 1);
    int length = 0;
    for (; *data; length++) word[length] = length & (length + 1) ? *data++ : '0';
    int syndrome = hamming_syndrome(word);
    for (int check = 1; check <= length; check *= 2) word[check - 1] = syndrome & check ? '1' : '0';
    return word;
}

char *hamming_decode(const char *word) {
    static char data[1024];
    int length = strlen(word), syndrome = hamming_syndrome(word), count = 0;
    if (syndrome > length) return NULL;
    for (int position = 1; position <= length; position++) {
        if (position & (position - 1)) data[count++] = word[position - 1] ^ (position == syndrome);
    }
    data[count] = '\0';
    return data;
}
