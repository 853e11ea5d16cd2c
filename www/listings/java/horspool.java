import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Scanner;

/** Horspool: shift by the window's last symbol. */
class Horspool {
  static List<Integer> search(String pattern, String text) {
    int m = pattern.length(), n = text.length();
    var found = new ArrayList<Integer>();
    var shift = new HashMap<Character, Integer>(); // @1.1
    for (int j = 0; j < m - 1; j++)
      shift.put(pattern.charAt(j), m - 1 - j); // @1.3
    for (int s = 0; s <= n - m; ) {
      char c = text.charAt(s + m - 1);
      if (c == pattern.charAt(m - 1)) { // @2.4
        int j = 0;
        while (j < m - 1 && text.charAt(s + j) == pattern.charAt(j)) // @2.7
          j++; // @2.8
        if (j == m - 1)
          found.add(s); // @2.10
      }
      s += shift.getOrDefault(c, m); // @2.11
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
