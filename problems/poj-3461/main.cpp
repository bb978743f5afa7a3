// POJ 3461, Oulipo: count the overlapping matches of a pattern in a text.
// A C++98 port of src/main.rs, for a judge that takes no Rust.
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

static char block[1 << 16];
static const char *at = block, *end = block;  // read but not yet used

// False at the end of the input.
static bool has_input() {
    if (at == end) {
        at = block;
        end = block + std::fread(block, 1, sizeof block, stdin);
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

// How much of pattern[1..] is matched after one more byte.
static int step(const char *pattern, const int *fail, int matched, char byte) {
    while (matched > 0 && pattern[matched + 1] != byte) matched = fail[matched];
    return pattern[matched + 1] == byte ? matched + 1 : 0;
}

static unsigned long solve_case() {
    // 1-indexed. The spaces pad the pattern and match no byte of a text.
    const std::string padded = " " + read_word("the pattern") + " ";
    const char *pattern = padded.c_str();
    const int m = static_cast<int>(padded.size()) - 2;

    // fail[i] is the longest proper border of the first i bytes.
    std::vector<int> table(m + 1, 0);
    int *fail = &table[0];
    for (int i = 2; i <= m; ++i) fail[i] = step(pattern, fail, fail[i - 1], pattern[i]);

    // The text is matched block by block and never stored.
    unsigned long count = 0;
    int matched = 0;
    skip_to_word("the text");
    do {
        const char *byte = at;
        for (; byte != end && !is_space(*byte); ++byte) {
            matched = step(pattern, fail, matched, *byte);
            if (matched == m) ++count;
        }
        at = byte;
    } while (at == end && has_input());
    return count;
}

int main() {
    const std::string count = read_word("the case count");
    if (count.find_first_not_of("0123456789") != std::string::npos) fail_on("the case count");
    for (unsigned long left = std::strtoul(count.c_str(), 0, 10); left > 0; --left) {
        std::printf("%lu\n", solve_case());
    }
    return 0;
}
