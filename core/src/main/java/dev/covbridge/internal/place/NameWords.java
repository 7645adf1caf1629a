package dev.covbridge.internal.place;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The words of a name such as {@code coverage-cart-2.zip}, in which a folder's name may stand. */
final class NameWords {
  private final List<String> words;

  NameWords(String name) {
    words = split(name);
  }

  /**
   * Returns how well the name fits a folder; 0 if it lacks the folder's own name. The more words of
   * the folder's path it has, the better: {@code shop-web-api} fits {@code web/api} best, then
   * {@code api}, which it ends in, and then {@code shop}.
   */
  int likeness(String folder) {
    List<String> ofFolder = split(folder);
    int fewest = Math.max(1, split(Folders.nameOf(folder)).size());
    for (int count = ofFolder.size(); count >= fewest; count--) {
      List<String> ending = ofFolder.subList(ofFolder.size() - count, ofFolder.size());
      int at = Collections.lastIndexOfSubList(words, ending);
      if (at >= 0) {
        return 2 * count + (at + count == words.size() ? 1 : 0);
      }
    }
    return 0;
  }

  /** Splits at all but letters and digits, and before the capitals of {@code camelCase}. */
  static List<String> split(String name) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= name.length(); i++) {
      boolean inWord = i < name.length() && Character.isLetterOrDigit(name.charAt(i));
      if (!inWord
          || (i > start
              && Character.isUpperCase(name.charAt(i))
              && Character.isLowerCase(name.charAt(i - 1)))) {
        if (i > start) {
          words.add(name.substring(start, i).toLowerCase(Locale.ROOT));
        }
        start = inWord ? i : i + 1;
      }
    }
    return words;
  }
}
