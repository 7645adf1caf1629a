package dev.covbridge.capture;

import dev.covbridge.capture.Binaries.Variant;
import dev.covbridge.capture.internal.ProfilePart;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How the names and hashes of a profile's functions fit each binary. */
final class FunctionFit {
  private final Binaries binaries;

  /** How many of the profile's functions each set of binaries has by name. */
  private final Map<BitSet, Integer> named = new HashMap<>();

  /** For each of the profile's functions, the binaries that have its name and hash. */
  private final Set<BitSet> owners = new HashSet<>();

  /** The binaries that have one of those names, with a hash that the profile lacks. */
  private final BitSet differing = new BitSet();

  /** Those of them whose function has, in the profile, a hash that no binary has: it changed. */
  private final BitSet changed = new BitSet();

  FunctionFit(Binaries binaries, List<ProfilePart.Function> functions) {
    this.binaries = binaries;
    Map<Long, Set<Long>> hashesByName = new HashMap<>();
    for (ProfilePart.Function function : functions) {
      hashesByName.computeIfAbsent(function.name(), any -> new HashSet<>()).add(function.hash());
    }
    hashesByName.forEach((name, hashes) -> add(binaries.variants(name), hashes));
  }

  private void add(List<Variant> variants, Set<Long> hashes) {
    BitSet withName = new BitSet();
    variants.forEach(variant -> withName.or(variant.binaries()));
    named.merge((BitSet) withName.clone(), 1, Integer::sum);
    boolean unknown = false;
    for (long hash : hashes) {
      BitSet withHash = new BitSet();
      variants.stream()
          .filter(variant -> variant.function().hash() == hash)
          .forEach(variant -> withHash.or(variant.binaries()));
      owners.add(withHash);
      unknown |= withHash.isEmpty();
      withName.andNot(withHash);
    }
    differing.or(withName);
    if (unknown) {
      changed.or(withName);
    }
  }

  /** Returns the binaries that have the name of any of the functions. */
  BitSet sharing() {
    BitSet found = new BitSet();
    named.keySet().forEach(found::or);
    return found;
  }

  /** Returns the binaries that have one of the functions which none of {@code known} has. */
  BitSet beyond(BitSet known) {
    BitSet found = new BitSet();
    owners.stream().filter(set -> !set.intersects(known)).forEach(found::or);
    return found;
  }

  /** Returns the candidates that have the most of the functions, and the fewest others. */
  BitSet closest(BitSet candidates) {
    int[] shared = new int[candidates.length()];
    named.forEach(
        (set, count) -> set.stream().filter(candidates::get).forEach(i -> shared[i] += count));
    Comparator<Integer> closer =
        Comparator.<Integer>comparingInt(i -> -shared[i])
            .thenComparing(i -> differing.get(i))
            .thenComparingInt(i -> binaries.get(i).functions());
    BitSet closest = new BitSet();
    candidates.stream()
        .boxed()
        .filter(i -> shared[i] > 0)
        .min(closer)
        .ifPresent(
            best ->
                candidates.stream()
                    .filter(i -> closer.compare(i, best) == 0)
                    .forEach(closest::set));
    return closest;
  }

  /** Returns some binaries without those that have a function with another hash. */
  BitSet agreeing(BitSet candidates) {
    BitSet agreeing = (BitSet) candidates.clone();
    agreeing.andNot(differing);
    return agreeing;
  }

  /** Tells whether the profile seems to be of an older build of one of these binaries. */
  boolean isOlderThan(BitSet candidates) {
    return changed.intersects(candidates);
  }
}
