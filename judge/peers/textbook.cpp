// A benchmark peer: textbook KMP with scanf and printf.
// The benchmark defines COUNTING as 1 for POJ 3461, and as 0 for Luogu P3375.
#include <cstdio>
#include <cstring>

static char text[10000002], pattern[10000002];
static int fail[10000002];

static void solve() {
    int n = strlen(text + 1), m = strlen(pattern + 1), count = 0;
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
            else printf("%d\n", i - m + 1);
            j = fail[j];
        }
    }
    if (COUNTING) printf("%d\n", count);
    else for (int i = 1; i <= m; i++) printf("%d ", fail[i]);
}

int main() {
    int cases = 1;
    if (COUNTING && scanf("%d", &cases) != 1) return 1;
    while (cases--) {
        if (scanf("%s%s", (COUNTING ? pattern : text) + 1, (COUNTING ? text : pattern) + 1) != 2) return 1;
        solve();
    }
}
