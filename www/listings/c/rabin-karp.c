// Rabin-Karp: compare where the hashes agree.
#include <stdio.h>
#include <string.h>

enum { MOST = 1 << 20 };
enum { R = 256, Q = 997 };
typedef unsigned char byte;

void search(const char *pattern, const char *text) {
  int m = strlen(pattern), n = strlen(text);
  if (m > n) return;
  int p = 0, h = 0;
  for (int j = 0; j < m; j++)
    p = (p * R + (byte)pattern[j]) % Q; // @1.3
  int w = 1; // @1.4
  for (int j = 1; j < m; j++)
    w = w * R % Q; // @1.6
  for (int i = 0; i < m; i++)
    h = (h * R + (byte)text[i]) % Q; // @2.4
  for (int s = 0; s <= n - m; s++) {
    if (h == p) // @2.6
      if (memcmp(text + s, pattern, m) == 0) // @2.8 2.9
        printf("%d\n", s); // @2.11
    if (s < n - m) {
      // Q is added, since % keeps a minus sign.
      h = (h + Q - (byte)text[s] * w % Q) % Q; // @2.13
      h = (h * R + (byte)text[s + m]) % Q; // @2.14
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
