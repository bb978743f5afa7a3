// POJ 3461, Oulipo: counts the matches of a pattern in a text, including those that overlap.
// This version is in C++98, because POJ does not support Rust. It uses KMP, but processes many
// bytes at once wherever it can. The text is searched block by block, and is never stored.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <vector>

typedef unsigned char Byte;
typedef std::size_t Bits;  // An integer of 4 or 8 bytes, whichever suits the CPU.
const int WIDTH = sizeof(Bits);

static const char *pattern;  // It has m bytes, and then a space, which never matches.
static int m, matched;       // The text so far ends with the pattern's first `matched` bytes.
static unsigned long count;  // The number of matches so far.

// fail[i] is the length of the longest border of the pattern's first i bytes. A border is a
// shorter string that is both a prefix and a suffix.
static std::vector<int> fail;

// Returns how many bytes of the pattern are matched if `len` were matched before this byte.
static int step(int len, char byte) {
    while (pattern[len] != byte) {
        if (len == 0) return 0;
        len = fail[len];
    }
    return len + 1;
}

static void build_fail() {
    fail.assign(m + 1, 0);
    for (int i = 2; i <= m; ++i) fail[i] = step(fail[i - 1], pattern[i - 1]);
}

const int BLOCK_SIZE = 1 << 16;
static char block[BLOCK_SIZE + 8];      // `has_special` may read 8 bytes after the data.
static char *at = block, *end = block;  // The unread input is from `at` to `end`.

const char NUL_ADVICE[] = "the input has a NUL byte; save it as UTF-8, and not as UTF-16";

static void fail_with(const char *what, const char *more = "") {
    std::fprintf(stderr, "error: %s%s\n", what, more);
    std::exit(1);
}

// Refills the block if it is empty, and returns false at the end of the input. It puts a space
// after the data, so that a loop over a word always stops inside the block.
static bool has_input() {
    if (at == end) {
        at = block;
        end = block + std::fread(block, 1, BLOCK_SIZE, stdin);
        *end = ' ';
        if (std::ferror(stdin)) fail_with("cannot read the input");
        if (std::memchr(block, 0, end - block)) fail_with(NUL_ADVICE);
    }
    return at != end;
}

static bool is_space(char byte) { return Byte(byte) <= ' '; }
static bool is_ascii(char byte) { return Byte(byte) < 128; }

// Reads WIDTH bytes as one integer.
static Bits load(const char *bytes) {
    Bits bits;
    std::memcpy(&bits, bytes, WIDTH);
    return bits;
}

// Tests whether any of 8 bytes is whitespace or is not ASCII. Subtracting 33 from a whitespace byte
// sets its top bit, and a byte that is not ASCII has that bit already.
static inline bool has_special(const char *bytes) {
    const Bits ones = ~Bits(0) / 255;  // Each byte of this number is 1.
    Bits tops = 0;
    for (int i = 0; i < 8; i += WIDTH) tops |= load(bytes + i) | (load(bytes + i) - 33 * ones);
    return (tops & 128 * ones) != 0;
}

static void skip_to_word(const char *expected) {
    while (has_input() && is_space(*at)) ++at;
    if (at == end) fail_with("expected ", expected);
}

static std::string read_word(const char *expected) {
    const std::size_t LONGEST = 100000000;
    std::string word;
    for (skip_to_word(expected); has_input() && !is_space(*at);) {
        const char *start = at;
        while (!is_space(*at) && is_ascii(*at)) ++at;
        if (!is_ascii(*at)) fail_with(expected, " is not ASCII");
        if (word.size() + (at - start) > LONGEST) fail_with(expected, " has more than 10^8 bytes");
        word.append(start, at - start);
    }
    return word;
}

// Skips bytes of the text that are not ASCII, because they never match. Some UTF-8 characters look
// like whitespace, so we cannot tell where a text with one of them starts or ends.
static void skip_non_ascii() {
    for (unsigned last = 0; has_input() && !is_ascii(*at); ++at) {
        last = (last << 8 | Byte(*at)) & 0xffffff;
        const bool is_blank = (last & 0xffff) == 0xc2a0 || last == 0xe38080 || last == 0xefbbbf;
        if (is_blank) fail_with("the text has a space that is not ASCII");
    }
    matched = 0;
}

// Returns the length of the longest common prefix of a and b, but no more than `most`.
static inline int common(const char *a, const char *b, int most) {
    const int CHUNK = 256;  // A call of memcmp is faster only if the common prefix is this long.
    int len = 0;
    while (len + WIDTH <= std::min(most, CHUNK) && load(a + len) == load(b + len)) len += WIDTH;
    if (len == CHUNK) {
        while (len + CHUNK <= most && std::memcmp(a + len, b + len, CHUNK) == 0) len += CHUNK;
        while (len + WIDTH <= most && load(a + len) == load(b + len)) len += WIDTH;
    }
    while (len < most && a[len] == b[len]) ++len;
    return len;
}

// Reads the text for as long as it continues the partial match.
static void extend_match() {
    const int len = common(at, pattern + matched, std::min(int(end - at), m - matched));
    at += len;
    matched += len;
    count += matched == m;
}

// Reads a byte that does not continue the match. After it, as long as the text repeats its last
// `cycle` bytes, KMP repeats the states from `first` to `matched`. So that part is skipped at once.
static void skip_repetition() {
    const int first = step(matched, *at++), cycle = matched + 1 - first;
    const int run = at - block >= cycle ? common(at, at - cycle, int(end - at)) : 0;
    if (matched == m) count += (run + 1) / cycle;  // Each whole cycle then ends with a match.
    at += run;
    matched = first + run % cycle;
}

// Partial matches of up to `few` bytes use the Shift-Or method, which tracks them all in one
// integer. Bit i - 1 is 0 if i bytes are matched. One step is `bits = bits << 1 | differs[byte]`.
static int few;
static Bits differs[256];         // For i < few, bit i is 1 if pattern[i] differs from the byte.
static Bits bits_for[8 * WIDTH];  // Entry i is the value of `bits` for the KMP state i.
static Byte ones_in[256];         // The number of bits that are 1 in each byte.

static void build_bits() {
    // `shift_or` needs 7 more bits to see the matches of all its 8 steps. For partial matches of
    // more than 32 bytes, KMP can be twice as fast on a periodic text.
    few = std::min(m, std::min(8 * WIDTH - 7, 32));
    std::fill(differs, differs + 256, (Bits(1) << few) - 1);
    bits_for[0] = ~Bits(0);
    for (int i = 1; i <= few; ++i) {
        differs[Byte(pattern[i - 1])] ^= Bits(1) << (i - 1);
        bits_for[i] = bits_for[fail[i]] ^ Bits(1) << (i - 1);
    }
}

// Combines the entries for 4 steps. The CPU can do this before the earlier steps have ended.
static inline Bits four_steps(const char *bytes) {
    return differs[Byte(bytes[0])] << 3 | differs[Byte(bytes[1])] << 2 |
           differs[Byte(bytes[2])] << 1 | differs[Byte(bytes[3])];
}

// Reads 8 bytes at a time, until a special byte is near or KMP must continue a long partial match.
static void shift_or() {
    Bits bits = bits_for[matched];
    for (; !has_special(at); at += 8) {
        bits = bits << 8 | (four_steps(at) << 4 | four_steps(at + 4));
        // Bit k of `ends` is 1 if `few` bytes were matched k steps ago.
        unsigned ends = ~bits >> (few - 1) & 255;
        if (few == m) {
            count += ones_in[ends];
        } else if (ends != 0) {
            for (at += 8; ends > 1; ends >>= 1) --at;  // Go back to the earliest of those steps.
            matched = few;
            return;
        }
    }
    // The KMP state is the longest of the partial matches in `bits`.
    for (matched = few; matched > 0 && (bits >> (matched - 1) & 1) != 0;) --matched;
}

static unsigned long solve_case() {
    const std::string padded = read_word("the pattern") + " ";
    pattern = padded.c_str();
    m = int(padded.size()) - 1;
    build_fail();
    build_bits();
    count = matched = 0;
    for (skip_to_word("the text"); has_input() && !is_space(*at);) {
        if ((matched < few || few == m) && !has_special(at)) shift_or();
        else if (pattern[matched] == *at) extend_match();
        else if (is_ascii(*at)) skip_repetition();
        else skip_non_ascii();
    }
    return count;
}

int main() {
    for (int i = 1; i < 256; ++i) ones_in[i] = ones_in[i / 2] + i % 2;
    // Skip a UTF-8 byte order mark, which Windows may add to a file.
    if (has_input() && std::memcmp(at, "\xef\xbb\xbf", 3) == 0) at += 3;
    const std::string cases = read_word("the case count");
    const bool is_number = cases.find_first_not_of("0123456789") == std::string::npos;
    if (!is_number) fail_with("expected the case count");
    for (unsigned long left = std::strtoul(cases.c_str(), 0, 10); left > 0; --left) {
        std::printf("%lu\n", solve_case());
    }
    if (std::fflush(stdout) != 0 || std::ferror(stdout)) fail_with("cannot write the output");
    return 0;
}
