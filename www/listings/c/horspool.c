// Horspool: shift by the window's last symbol.
#include <stdio.h>
#include <string.h>

enum { MOST = 1 << 20 };
typedef unsigned char byte;

void search(const char *pattern, const char *text) {
  int m = strlen(pattern), n = strlen(text);
  int shift[256];
  for (int c = 0; c < 256; c++)
    shift[c] = m; // @1.1
  for (int j = 0; j < m - 1; j++)
    shift[(byte)pattern[j]] = m - 1 - j; // @1.3
  for (int s = 0; s <= n - m;) {
    char c = text[s + m - 1];
    if (c == pattern[m - 1]) { // @2.4
      int j = 0;
      while (j < m - 1 && text[s + j] == pattern[j]) // @2.7
        j++; // @2.8
      if (j == m - 1)
        printf("%d\n", s); // @2.10
    }
    s += shift[(byte)c]; // @2.11
  }
}

// Reads the text, then the pattern, a line each.
int main(void) {
  static char text[MOST], pattern[MOST];
  if (!fgets(text, MOST, stdin)) return 1;
  if (!fgets(pattern, MOST, stdin)) return 1;
  text[strcspn(text, "\r\n")] = '\0';
  pattern[strcspn(pattern, "\r\n")] = '\0';
  if (*pattern) search(pattern, text);
}
