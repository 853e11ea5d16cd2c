// Knuth-Morris-Pratt, as an automaton.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST = 1 << 20 };
typedef unsigned char byte;

void search(const char *pattern, const char *text) {
  int m = strlen(pattern), n = strlen(text);
  int(*dfa)[256] = calloc(m + 1, sizeof *dfa); // @1.1
  if (!dfa) exit(1);
  dfa[0][(byte)pattern[0]] = 1; // @1.2
  // x is the restart state.
  for (int q = 1, x = 0; q <= m; q++) {
    memcpy(dfa[q], dfa[x], sizeof *dfa); // @1.4
    if (q < m) {
      byte c = pattern[q];
      dfa[q][c] = q + 1; // @1.6
      x = dfa[x][c]; // @1.7
    }
  }
  for (int i = 0, q = 0; i < n; i++) {
    q = dfa[q][(byte)text[i]]; // @2.3
    if (q == m)
      printf("%d\n", i - m + 1); // @2.5
  }
  free(dfa);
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
