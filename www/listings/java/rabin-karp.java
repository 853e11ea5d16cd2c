import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;

/** Rabin-Karp: compare where the hashes agree. */
class RabinKarp {
  static final int R = 256, Q = 997;

  static List<Integer> search(String pattern, String text) {
    int m = pattern.length(), n = text.length();
    var found = new ArrayList<Integer>();
    if (m > n) return found;
    int p = 0, h = 0;
    for (int j = 0; j < m; j++)
      p = (p * R + pattern.charAt(j)) % Q; // @1.3
    int w = 1; // @1.4
    for (int j = 1; j < m; j++)
      w = w * R % Q; // @1.6
    for (int i = 0; i < m; i++)
      h = (h * R + text.charAt(i)) % Q; // @2.4
    for (int s = 0; s <= n - m; s++) {
      if (h == p) // @2.6
        if (text.startsWith(pattern, s)) // @2.8 2.9
          found.add(s); // @2.11
      if (s < n - m) {
        h = Math.floorMod(h - text.charAt(s) * w, Q); // @2.13
        h = (h * R + text.charAt(s + m)) % Q; // @2.14
      }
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
