// {name}: replace this example, and add the problem's link.
//
// Input: the text, then the pattern.
// Output: the number of matches.
//
// To set the time limit and the memory limit, paste them from the problem's page into a comment.

// Write C++98, because POJ and HDU have old compilers.
#include <cstdio>
#include <cstring>

const int MAX_LEN = 1000000;
char text[MAX_LEN + 1], pattern[MAX_LEN + 1];
// fail[i] is the length of the longest border of the pattern's first i symbols. A border is a
// shorter string that is both a prefix and a suffix.
int fail[MAX_LEN + 1];

// Reads one symbol, and returns how many symbols of the pattern are now matched. After a complete
// match, the 0 byte that ends the pattern counts as a mismatch.
int step(int matched, char symbol) {
    while (pattern[matched] != symbol) {
        if (matched == 0) return 0;
        matched = fail[matched];
    }
    return matched + 1;
}

int main() {
    while (std::scanf("%s%s", text, pattern) == 2) {
        const int n = std::strlen(text), m = std::strlen(pattern);
        for (int len = 2; len <= m; ++len) {
            fail[len] = step(fail[len - 1], pattern[len - 1]);
        }
        int count = 0, matched = 0;
        for (int i = 0; i < n; ++i) {
            matched = step(matched, text[i]);
            if (matched == m) ++count;
        }
        std::printf("%d\n", count);
    }
    return 0;
}
