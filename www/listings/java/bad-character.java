import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Scanner;

/** Boyer-Moore, by the bad character alone. */
class BadCharacter {
  static List<Integer> search(String pattern, String text) {
    int m = pattern.length(), n = text.length();
    var found = new ArrayList<Integer>();
    var last = new HashMap<Character, Integer>(); // @1.1
    for (int j = 0; j < m; j++)
      last.put(pattern.charAt(j), j); // @1.3
    for (int s = 0; s <= n - m; ) {
      int j = m - 1;
      while (j >= 0 && text.charAt(s + j) == pattern.charAt(j)) // @2.5
        j--; // @2.6
      if (j < 0) {
        found.add(s); // @2.8
        s++; // @2.9
      } else {
        char c = text.charAt(s + j);
        s += Math.max(1, j - last.getOrDefault(c, -1)); // @2.11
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
