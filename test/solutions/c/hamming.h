char *hamming_encode(const char *data);
int hamming_syndrome(const char *word);
char *hamming_decode(const char *word);
