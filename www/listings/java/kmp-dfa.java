import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;

/** Knuth-Morris-Pratt, as an automaton. */
class KmpDfa {
  static Map<Character, int[]> automaton(String pattern) {
    int m = pattern.length();
    var dfa = new HashMap<Character, int[]>();
    for (char c : pattern.toCharArray())
      dfa.computeIfAbsent(c, key -> new int[m + 1]); // @1.1
    dfa.get(pattern.charAt(0))[0] = 1; // @1.2
    // x is the restart state.
    for (int q = 1, x = 0; q <= m; q++) {
      for (int[] row : dfa.values())
        row[q] = row[x]; // @1.4
      if (q < m) {
        int[] row = dfa.get(pattern.charAt(q));
        row[q] = q + 1; // @1.6
        x = row[x]; // @1.7
      }
    }
    return dfa;
  }

  static List<Integer> search(String pattern, String text) {
    int m = pattern.length(), n = text.length();
    var found = new ArrayList<Integer>();
    var dfa = automaton(pattern);
    for (int i = 0, q = 0; i < n; i++) {
      int[] row = dfa.get(text.charAt(i));
      q = row == null ? 0 : row[q]; // @2.3
      if (q == m)
        found.add(i - m + 1); // @2.5
    }
    return found;
  }

  /** Reads the text, then the pattern, a line each. */
  public static void main(String[] args) {
    var in = new Scanner(System.in);
    String text = in.nextLine(), pattern = in.nextLine();
    search(pattern, text).forEach(System.out::println);
  }
}
