// A benchmark peer: does the same as numbers.rs, in the way that a contestant would with fread and
// fwrite.
#include <cstdio>

static char in[1 << 16], out[(1 << 16) + 32];
static char *in_at = in, *in_end = in, *out_at = out;
static long long numbers[10000000];

static inline int next_byte() {
    if (in_at == in_end) in_at = in, in_end = in + fread(in, 1, sizeof in, stdin);
    return in_at == in_end ? EOF : *in_at++;
}

static inline long long read_number() {
    int byte = next_byte();
    while (byte != EOF && byte <= ' ') byte = next_byte();
    bool negative = byte == '-';
    if (negative) byte = next_byte();
    long long number = 0;
    for (; byte >= '0'; byte = next_byte()) number = 10 * number + (byte - '0');
    return negative ? -number : number;
}

static inline void write_number(long long number) {
    if (number < 0) *out_at++ = '-';
    unsigned long long size = number < 0 ? -number : number;
    char reversed[20], *digit = reversed;
    do *digit++ = '0' + size % 10; while (size /= 10);
    while (digit != reversed) *out_at++ = *--digit;
    *out_at++ = ' ';
    if (out_at - out >= 1 << 16) fwrite(out, 1, out_at - out, stdout), out_at = out;
}

int main() {
    int count = read_number();
    for (int i = 0; i < count; i++) numbers[i] = read_number();
    while (count--) write_number(numbers[count]);
    fwrite(out, 1, out_at - out, stdout);
}
