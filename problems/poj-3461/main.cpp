// POJ 3461, Oulipo: count the overlapping matches of a pattern in a text.
// In C++98, for a judge that takes no Rust. It is KMP, in strides where it can be.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <vector>

static char block[(1 << 16) + 1];
static char *at = block, *end = block;  // read but not yet used

// False at the end of the input. A space after the block stops any loop over a word.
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

// How many leading bytes a and b share, up to `most`.
static int common(const char *a, const char *b, int most) {
    int len = 0;
    while (len + 8 <= most && std::memcmp(a + len, b + len, 8) == 0) len += 8;
    while (len < most && a[len] == b[len]) ++len;
    return len;
}

// How much of the pattern is matched after one more byte. A space ends the pattern.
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

    // fail[i] is the longest proper border of the first i bytes.
    std::vector<int> table(m + 1, 0);
    int *fail = &table[0];
    for (int i = 2; i <= m; ++i) fail[i] = step(pattern, fail, fail[i - 1], pattern[i - 1]);

    // Matches of up to `few` bytes are stepped all at once, as bits: bit i - 1 stands for i bytes.
    // borders[i] has the bits of i, fail[i], fail[fail[i]] and so on.
    const int few = m < 32 ? m : 32;
    unsigned places[256] = {0}, borders[33] = {0};
    for (int i = 1; i <= few; ++i) {
        places[static_cast<unsigned char>(pattern[i - 1])] |= 1U << (i - 1);
        borders[i] = borders[fail[i]] | 1U << (i - 1);
    }

    // The text is matched block by block and never stored.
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
            // While the text repeats its last `cycle` bytes, the states first..matched repeat too.
            const int first = step(pattern, fail, matched, *at++), cycle = matched + 1 - first;
            const int run = at - block >= cycle ? common(at, at - cycle, int(end - at)) : 0;
            if (matched == m) count += (run + 1) / cycle;
            at += run;
            matched = first + run % cycle;
        }
    }
    return count;
}

// Windows may start a file with a byte order mark, which tells its encoding.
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
