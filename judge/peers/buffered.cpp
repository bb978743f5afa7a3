// A benchmark peer: textbook KMP with buffered input and its own number formatting.
// The benchmark defines COUNTING as 1 for POJ 3461, and as 0 for Luogu P3375.
#include <cstdio>
#include <cstdlib>
#include <cstring>

static char text[10000002], pattern[10000002], in[1 << 16], out[(1 << 16) + 16];
static int fail[10000002];
static size_t in_at, in_end, out_len;

// Reads one line to line[1..] and returns its length.
static int read_line(char *line) {
    for (size_t len = 0;;) {
        if (in_at == in_end) in_at = 0, in_end = fread(in, 1, sizeof in, stdin);
        const char *newline = (const char *)memchr(in + in_at, '\n', in_end - in_at);
        size_t piece = newline ? newline - (in + in_at) : in_end - in_at;
        memcpy(line + 1 + len, in + in_at, piece);
        len += piece;
        in_at += piece + (newline != 0);
        if (newline || in_end == 0) return line[len + 1] = 0, len;
    }
}

static void put(unsigned number, char separator) {
    char digits[10];
    int len = 0;
    do digits[len++] = '0' + number % 10; while (number /= 10);
    while (len) out[out_len++] = digits[--len];
    out[out_len++] = separator;
    if (out_len >= 1 << 16) fwrite(out, 1, out_len, stdout), out_len = 0;
}

static void solve(int n, int m) {
    int count = 0;
    for (int i = 2, j = 0; i <= m; i++) {
        while (j > 0 && pattern[j + 1] != pattern[i]) j = fail[j];
        if (pattern[j + 1] == pattern[i]) j++;
        fail[i] = j;
    }
    for (int i = 1, j = 0; i <= n; i++) {
        while (j > 0 && pattern[j + 1] != text[i]) j = fail[j];
        if (pattern[j + 1] == text[i]) j++;
        if (j == m) {
            if (COUNTING) count++;
            else put(i - m + 1, '\n');
            j = fail[j];
        }
    }
    if (COUNTING) put(count, '\n');
    else for (int i = 1; i <= m; i++) put(fail[i], ' ');
}

int main() {
    int cases = 1;
    if (COUNTING) read_line(text), cases = atoi(text + 1);
    while (cases--) {
        int first = read_line(COUNTING ? pattern : text);
        int second = read_line(COUNTING ? text : pattern);
        solve(COUNTING ? second : first, COUNTING ? first : second);
    }
    fwrite(out, 1, out_len, stdout);
}
