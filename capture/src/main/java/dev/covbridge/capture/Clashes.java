package dev.covbridge.capture;

import dev.covbridge.capture.Binaries.Variant;
import dev.covbridge.capture.internal.ProfilePart;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Knows which binaries one {@code llvm-cov export} would mix up. There are two causes.
 *
 * <ul>
 *   <li><i>Rivals</i> map one function of one source differently, as two configurations do. Only
 *       the first mapping would be used.
 *   <li><i>Twins</i> have functions in different sources with one name and hash, such as two short
 *       {@code main}s. Each would get the sum of their counts, which covers other lines unless the
 *       counts are alike.
 * </ul>
 */
final class Clashes {
  /** A function as a binary has it. */
  private record Instance(int binary, long name, long hash) {}

  private final Map<Integer, BitSet> rivals = new HashMap<>();
  private final Map<Integer, BitSet> twins = new HashMap<>();
  private final Map<Long, List<Variant>> twinsByName = new HashMap<>();

  /** The different sets of counts that the runs of a twin left. */
  private final Map<Instance, Set<Long>> counts = new HashMap<>();

  Clashes(Binaries binaries) {
    for (List<Variant> variants : binaries.contested()) {
      for (Variant a : variants) {
        for (Variant b : variants) {
          if (areTwins(a, b)) {
            twinsByName.put(a.function().name(), variants);
            link(twins, a, b);
          } else if (!a.equals(b) && a.function().source().equals(b.function().source())) {
            link(rivals, a, b);
          }
        }
      }
    }
  }

  /** Returns a binary's rivals, in a new set. */
  BitSet rivalsOf(int binary) {
    return (BitSet) rivals.getOrDefault(binary, new BitSet()).clone();
  }

  /** Returns a binary's rivals and twins, in a new set. */
  BitSet lookalikesOf(int binary) {
    BitSet both = rivalsOf(binary);
    both.or(twins.getOrDefault(binary, new BitSet()));
    return both;
  }

  boolean hasTwins() {
    return !twinsByName.isEmpty();
  }

  boolean isNameOfTwins(long name) {
    return twinsByName.containsKey(name);
  }

  /** Notes the counts that some binaries left for the functions of twins. */
  synchronized void ran(BitSet binaries, List<ProfilePart.Function> functions) {
    for (ProfilePart.Function function : functions) {
      binaries.stream()
          .mapToObj(binary -> new Instance(binary, function.name(), function.hash()))
          .forEach(
              key -> counts.computeIfAbsent(key, any -> new HashSet<>()).add(function.counts()));
    }
  }

  /** Returns, for each binary that has any, its rivals and the twins with other counts. */
  Map<Integer, BitSet> all() {
    Map<Integer, BitSet> all = new HashMap<>();
    rivals.keySet().forEach(binary -> all.put(binary, rivalsOf(binary)));
    for (List<Variant> variants : twinsByName.values()) {
      for (Variant a : variants) {
        variants.stream().filter(b -> areTwins(a, b)).forEach(b -> linkUnlikeCounts(all, a, b));
      }
    }
    return all;
  }

  private void linkUnlikeCounts(Map<Integer, BitSet> links, Variant a, Variant b) {
    for (int first : a.binaries().stream().toArray()) {
      BitSet linked = links.computeIfAbsent(first, any -> new BitSet());
      b.binaries().stream()
          .filter(second -> !counts(first, a).equals(counts(second, b)))
          .forEach(linked::set);
    }
  }

  private Set<Long> counts(int binary, Variant variant) {
    return counts.getOrDefault(
        new Instance(binary, variant.function().name(), variant.function().hash()), Set.of());
  }

  private static boolean areTwins(Variant a, Variant b) {
    return a.function().hash() == b.function().hash()
        && !a.function().source().equals(b.function().source());
  }

  /** One binary may hold both forms, as after a weak function was replaced; that is no clash. */
  private static void link(Map<Integer, BitSet> links, Variant a, Variant b) {
    BitSet others = (BitSet) b.binaries().clone();
    others.andNot(a.binaries());
    a.binaries().stream()
        .filter(binary -> !b.binaries().get(binary))
        .forEach(binary -> links.computeIfAbsent(binary, any -> new BitSet()).or(others));
  }
}
