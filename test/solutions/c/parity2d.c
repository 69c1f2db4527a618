#include <stdlib.h>
#include <string.h>

char **encode2d(const char *const *rows, size_t count, size_t *result_count) {
    size_t width = strlen(rows[0]);
    char **block = malloc((count + 1) * sizeof *block);
    for (size_t row = 0; row <= count; row++) block[row] = memset(calloc(width + 2, 1), '0', width + 1);
    for (size_t row = 0; row < count; row++) {
        for (size_t column = 0; column < width; column++) {
            if (rows[row][column] == '0') continue;
            block[row][column] ^= 1;
            block[row][width] ^= 1;
            block[count][column] ^= 1;
            block[count][width] ^= 1;
        }
    }
    *result_count = count + 1;
    return block;
}

char **correct2d(const char *const *block, size_t count, size_t *result_count) {
    size_t width = strlen(block[0]), rows = 0, columns = 0, bad_row = 0, bad_column = 0;
    for (size_t row = 0; row < count; row++) {
        int odd = 0;
        for (size_t column = 0; column < width; column++) odd ^= block[row][column] & 1;
        if (odd) rows++, bad_row = row;
    }
    for (size_t column = 0; column < width; column++) {
        int odd = 0;
        for (size_t row = 0; row < count; row++) odd ^= block[row][column] & 1;
        if (odd) columns++, bad_column = column;
    }
    if (rows > 1 || rows != columns) return NULL;
    char **mended = malloc(count * sizeof *mended);
    for (size_t row = 0; row < count; row++) mended[row] = strdup(block[row]);
    if (rows == 1) mended[bad_row][bad_column] ^= 1;
    *result_count = count;
    return mended;
}
