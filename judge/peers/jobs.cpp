// A benchmark peer: does the same jobs as jobs_plain.rs, in the way that a contestant would with
// fread and fwrite. It assumes that the input is valid, and that its lines end with LF.
#include <algorithm>
#include <cstdio>
#include <cstring>

const int MOST = 10000002;
static char in[1 << 16], out[(1 << 16) + 32], text[MOST], pattern[MOST];
static char *in_at = in, *in_end = in, *out_at = out;
static long long numbers[MOST];
static int text_numbers[MOST], pattern_numbers[MOST], fail[MOST], table[MOST][26];

static inline bool has_input() {
    if (in_at == in_end) in_at = in, in_end = in + fread(in, 1, sizeof in, stdin);
    return in_at != in_end;
}

static inline int next_byte() { return has_input() ? *in_at++ : EOF; }

static inline long long read_number() {
    int byte = next_byte();
    while (byte != EOF && byte <= ' ') byte = next_byte();
    bool negative = byte == '-';
    if (negative) byte = next_byte();
    long long number = 0;
    for (; byte >= '0'; byte = next_byte()) number = 10 * number + (byte - '0');
    return negative ? -number : number;
}

static int read_line(char *line) {
    int len = 0;
    for (const char *newline = 0; !newline && has_input();) {
        newline = (const char *)memchr(in_at, '\n', in_end - in_at);
        int piece = (newline ? newline : in_end) - in_at;
        memcpy(line + len, in_at, piece);
        len += piece;
        in_at += piece + (newline != 0);
    }
    return len;
}

static inline void put(char byte) {
    *out_at++ = byte;
    if (out_at - out >= 1 << 16) fwrite(out, 1, out_at - out, stdout), out_at = out;
}

static inline void write_number(long long number, char separator) {
    if (number < 0) *out_at++ = '-';
    unsigned long long size = number < 0 ? -number : number;
    char reversed[20], *digit = reversed;
    do *digit++ = '0' + size % 10; while (size /= 10);
    while (digit != reversed) *out_at++ = *--digit;
    put(separator);
}

template <class T> static void build_fail(const T *pattern, int m) {
    for (int i = 1, j = 0; i < m; i++) {
        while (j > 0 && pattern[j] != pattern[i]) j = fail[j];
        if (pattern[j] == pattern[i]) j++;
        fail[i + 1] = j;
    }
}

// Counts the matches. Unless `separator` is 0, it also prints their positions.
template <char separator, class T> static int search(const T *text, int n, const T *pattern, int m) {
    build_fail(pattern, m);
    int count = 0;
    for (int i = 0, j = 0; i < n; i++) {
        while (j > 0 && pattern[j] != text[i]) j = fail[j];
        if (pattern[j] == text[i]) j++;
        if (j == m) {
            if (separator) write_number(i - m + 2, separator);
            count++, j = fail[j];
        }
    }
    return count;
}

static void print_z(int n) {
    int *z = fail;
    z[0] = n;
    for (int i = 1, left = 0, right = 0; i < n; i++) {
        int len = i < right ? std::min(z[i - left], right - i) : 0;
        while (i + len < n && text[i + len] == text[len]) len++;
        z[i] = len;
        if (i + len > right) left = i, right = i + len;
    }
    for (int i = 0; i < n; i++) write_number(z[i], ' ');
}

static void print_automaton_sum(int m) {
    build_fail(pattern, m);
    long long sum = 0;
    for (int state = 0; state <= m; state++) {
        for (int letter = 0; letter < 26; letter++) {
            bool fits = state < m && pattern[state] == 'A' + letter;
            table[state][letter] = fits ? state + 1 : table[fail[state]][letter];
        }
    }
    for (int state = 0; state <= m; state++) {
        for (int letter = 0; letter < 26; letter++) sum += table[state][letter];
    }
    write_number(sum, '\n');
}

int main(int, char **arguments) {
    const char *job = arguments[1];
    if (!strcmp(job, "Reverse")) {
        int n = read_number();
        for (int i = 0; i < n; i++) numbers[i] = read_number();
        while (n--) write_number(numbers[n], ' ');
    } else if (!strcmp(job, "Integers")) {
        int n = read_number(), m = read_number();
        for (int i = 0; i < n; i++) text_numbers[i] = read_number();
        for (int i = 0; i < m; i++) pattern_numbers[i] = read_number();
        write_number(search<0>(text_numbers, n, pattern_numbers, m), '\n');
    } else if (!strcmp(job, "Lines")) {
        for (int m; (m = read_line(pattern)); put('\n')) search<' '>(text, read_line(text), pattern, m);
    } else if (!strcmp(job, "Periods")) {
        for (int m; (m = read_line(pattern)); write_number(m - fail[m], '\n')) build_fail(pattern, m);
    } else if (!strcmp(job, "Z")) {
        print_z(read_line(text));
    } else if (!strcmp(job, "Automaton")) {
        print_automaton_sum(read_line(pattern));
    } else if (!strcmp(job, "List")) {
        int n = read_line(text), m = read_line(pattern);
        search<'\n'>(text, n, pattern, m);
        for (int i = 1; i <= m; i++) write_number(fail[i], ' ');
    } else {
        for (int cases = read_number(); cases > 0; cases--) {
            int m = read_line(pattern), n = read_line(text);
            write_number(search<0>(text, n, pattern, m), '\n');
        }
    }
    fwrite(out, 1, out_at - out, stdout);
}
