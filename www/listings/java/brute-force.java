import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;

/** Brute force: try each place, left to right. */
class BruteForce {
  static List<Integer> search(String pattern, String text) {
    int m = pattern.length(), n = text.length();
    var found = new ArrayList<Integer>();
    for (int s = 0; s <= n - m; s++) { // @1.9
      int j = 0;
      while (j < m && text.charAt(s + j) == pattern.charAt(j)) // @1.5
        j++; // @1.6
      if (j == m)
        found.add(s); // @1.8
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
