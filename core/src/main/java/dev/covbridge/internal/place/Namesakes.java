package dev.covbridge.internal.place;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The many files that have one ending, such as {@code src/index.js}, by the words of their folders.
 */
final class Namesakes {
  private final Map<String, List<String>> filesByWord = new HashMap<>();
  private int bestStanding;

  Namesakes(String ending, Checkout checkout) {
    List<String> files = checkout.endingIn(ending);
    for (String file : files) {
      String folder = Anchor.between(ending, file).folder();
      bestStanding = Math.max(bestStanding, checkout.standing(folder));
      for (String word : Set.copyOf(NameWords.split(folder))) {
        filesByWord.computeIfAbsent(word, any -> new ArrayList<>(1)).add(file);
      }
    }
    // A word that all have, such as "packages", tells none apart.
    filesByWord.values().removeIf(having -> having.size() == files.size());
  }

  /** Returns the files whose folders have one of these words. */
  List<String> withAnyOf(List<String> words) {
    return words.stream()
        .flatMap(word -> filesByWord.getOrDefault(word, List.of()).stream())
        .toList();
  }

  /** Returns the highest {@linkplain Checkout#standing standing} of their folders. */
  int bestStanding() {
    return bestStanding;
  }
}
