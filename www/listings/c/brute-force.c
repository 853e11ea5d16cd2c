// Brute force: try each place, left to right.
#include <stdio.h>
#include <string.h>

enum { MOST = 1 << 20 };

void search(const char *pattern, const char *text) {
  int m = strlen(pattern), n = strlen(text);
  for (int s = 0; s <= n - m; s++) { // @1.9
    int j = 0;
    while (j < m && text[s + j] == pattern[j]) // @1.5
      j++; // @1.6
    if (j == m)
      printf("%d\n", s); // @1.8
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
