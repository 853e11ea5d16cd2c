// Boyer-Moore, by the bad character alone.
#include <stdio.h>
#include <string.h>

enum { MOST = 1 << 20 };
typedef unsigned char byte;

void search(const char *pattern, const char *text) {
  int m = strlen(pattern), n = strlen(text);
  int last[256];
  for (int c = 0; c < 256; c++)
    last[c] = -1; // @1.1
  for (int j = 0; j < m; j++)
    last[(byte)pattern[j]] = j; // @1.3
  for (int s = 0; s <= n - m;) {
    int j = m - 1;
    while (j >= 0 && text[s + j] == pattern[j]) // @2.5
      j--; // @2.6
    if (j < 0) {
      printf("%d\n", s); // @2.8
      s++; // @2.9
    } else {
      int shift = j - last[(byte)text[s + j]];
      s += shift > 1 ? shift : 1; // @2.11
    }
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
