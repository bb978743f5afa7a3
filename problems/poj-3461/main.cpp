// POJ 3461, Oulipo: counts the matches of a pattern in a text, including those that overlap.
// This version is in C++98, because POJ does not support Rust. It uses KMP, but processes many
// bytes at once wherever it can.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <vector>

static char block[(1 << 16) + 1];
static char *at = block, *end = block;  // The unread input is from `at` to `end`.

// Refills the block if it is empty, and returns false at the end of the input. It puts a space
// after the data, so that a loop over a word always stops inside the block.
static bool has_input() {
    if (at == end) {
        at = block;
        end = block + std::fread(block, 1, sizeof block - 1, stdin);
        *end = ' ';
    }
    return at != end;
}

static bool is_space(char byte) { return static_cast<unsigned char>(byte) <= ' '; }

static void fail_on(const char *expected) {
    std::fprintf(stderr, "error: expected %s\n", expected);
    std::exit(1);
}

static void skip_to_word(const char *expected) {
    while (has_input() && is_space(*at)) ++at;
    if (at == end) fail_on(expected);
}

static std::string read_word(const char *expected) {
    std::string word;
    for (skip_to_word(expected); has_input() && !is_space(*at); ++at) word += *at;
    return word;
}

// Returns the length of the longest common prefix of a and b, but no more than `most`.
static int common(const char *a, const char *b, int most) {
    int len = 0;
    while (len + 8 <= most && std::memcmp(a + len, b + len, 8) == 0) len += 8;
    while (len < most && a[len] == b[len]) ++len;
    return len;
}

// Returns how many bytes of the pattern are matched after one more byte of the text. The pattern
// must end with an extra space, which never matches.
static int step(const char *pattern, const int *fail, int matched, char byte) {
    while (pattern[matched] != byte) {
        if (matched == 0) return 0;
        matched = fail[matched];
    }
    return matched + 1;
}

static unsigned long solve_case() {
    const std::string padded = read_word("the pattern") + " ";
    const char *pattern = padded.c_str();
    const int m = static_cast<int>(padded.size()) - 1;

    // fail[i] is the length of the longest border of the pattern's first i bytes. A border is a
    // shorter string that is both a prefix and a suffix.
    std::vector<int> table(m + 1, 0);
    int *fail = &table[0];
    for (int i = 2; i <= m; ++i) fail[i] = step(pattern, fail, fail[i - 1], pattern[i - 1]);

    // Partial matches of up to `few` bytes use the Shift-And method, which tracks them all in one
    // integer. Bit i - 1 is set if i bytes are matched. borders[i] is that integer for the KMP
    // state i, so it has the bits for i, fail[i], fail[fail[i]] and so on.
    const int few = m < 32 ? m : 32;
    unsigned places[256] = {0}, borders[33] = {0};
    for (int i = 1; i <= few; ++i) {
        places[static_cast<unsigned char>(pattern[i - 1])] |= 1U << (i - 1);
        borders[i] = borders[fail[i]] | 1U << (i - 1);
    }

    // The text is searched block by block, and is never stored.
    unsigned long count = 0;
    int matched = 0;
    for (skip_to_word("the text"); has_input() && !is_space(*at);) {
        if (matched < few || few == m) {
            const unsigned char *byte = reinterpret_cast<unsigned char *>(at);
            unsigned bits = borders[matched];
            if (few == m) {
                for (; *byte > ' '; count += bits >> (m - 1)) bits = (2 * bits + 1) & places[*byte++];
            } else {
                while (*byte > ' ' && bits >> 31 == 0) bits = (2 * bits + 1) & places[*byte++];
            }
            at += byte - reinterpret_cast<unsigned char *>(at);
            for (matched = 0; bits != 0; bits >>= 1) ++matched;
        } else if (pattern[matched] == *at) {
            const int len = common(at, pattern + matched, std::min(int(end - at), m - matched));
            at += len;
            matched += len;
            count += matched == m;
        } else {
            // After this mismatch, as long as the text repeats its last `cycle` bytes, KMP repeats
            // the states from `first` to `matched`. So the whole repetition can be skipped at once.
            const int first = step(pattern, fail, matched, *at++), cycle = matched + 1 - first;
            const int run = at - block >= cycle ? common(at, at - cycle, int(end - at)) : 0;
            if (matched == m) count += (run + 1) / cycle;
            at += run;
            matched = first + run % cycle;
        }
    }
    return count;
}

// Skips a UTF-8 byte order mark, which Windows may add to a file, and rejects UTF-16.
static void skip_byte_order_mark() {
    if (!has_input() || end - at < 2) return;
    const bool is_marked = !std::memcmp(at, "\xff\xfe", 2) || !std::memcmp(at, "\xfe\xff", 2);
    if (is_marked || at[0] == 0 || at[1] == 0) fail_on("ASCII or UTF-8, but the input is UTF-16");
    if (std::memcmp(at, "\xef\xbb\xbf", 3) == 0) at += 3;
}

int main() {
    skip_byte_order_mark();
    const std::string count = read_word("the case count");
    if (count.find_first_not_of("0123456789") != std::string::npos) fail_on("the case count");
    for (unsigned long left = std::strtoul(count.c_str(), 0, 10); left > 0; --left) {
        std::printf("%lu\n", solve_case());
    }
    return 0;
}
