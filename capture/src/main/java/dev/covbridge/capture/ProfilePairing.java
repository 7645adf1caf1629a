package dev.covbridge.capture;

import dev.covbridge.capture.internal.FileBytes;
import dev.covbridge.capture.internal.ProfileHeader;
import dev.covbridge.capture.internal.ProfilePart;
import dev.covbridge.diagnostics.Kind;
import java.io.IOException;
import java.util.BitSet;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Finds the binaries that wrote one profile: by build ID where both have one, and else by the names
 * and hashes of the functions.
 */
final class ProfilePairing {
  private final Binaries binaries;
  private final Clashes clashes;
  private final CaptureLog log;
  private final FileBytes file;
  private boolean stray;

  ProfilePairing(FileBytes file, Binaries binaries, Clashes clashes, CaptureLog log) {
    this.file = file;
    this.binaries = binaries;
    this.clashes = clashes;
    this.log = log;
  }

  Profile pair() throws IOException {
    ProfileHeader header = ProfileHeader.of(file);
    BitSet all = new BitSet();
    for (ProfilePart part : header.parts()) {
      BitSet writers = header.merged() ? writersOfMerged(part) : writersOfRaw(part);
      ProfilePart.Functions functions = part.functions();
      if (functions != null && clashes.hasTwins()) {
        clashes.ran(writers, functions.read(clashes::isNameOfTwins));
      }
      all.or(writers);
    }
    if (stray) {
      log.warn(
          Kind.UNMATCHED_COUNTERS,
          file.path(),
          "its counts match no binary: one that wrote it was built again or not found, and functions of the same name may get those counts",
          "delete old profiles and run the tests again, or name the binaries too");
    }
    all.andNot(binaries.where(Binary::isBuildScript));
    return new Profile(file.path(), header.merged(), header.version(), all, stray);
  }

  /** A raw part is of one binary. Several come back if they are copies, or cannot be told apart. */
  private BitSet writersOfRaw(ProfilePart part) throws IOException {
    BitSet writers = listedIn(part);
    if (writers.isEmpty()) {
      boolean hasId = !part.buildIds().isEmpty();
      BitSet candidates = binaries.where(binary -> !hasId || binary.header().buildId().isEmpty());
      ProfilePart.Functions functions = part.functions();
      if (functions == null || candidates.isEmpty()) {
        writers = candidates;
      } else {
        FunctionFit fit = fit(functions);
        BitSet closest = fit.closest(candidates);
        writers = fit.agreeing(closest);
        stray |= writers.isEmpty() && !closest.isEmpty();
        writers.or(withoutFunctions(candidates));
      }
      stray |= hasId && writers.isEmpty();
    }
    keepNearest(writers, clashes::lookalikesOf, (binary, nearer) -> false);
    warnOfTie(writers, clashes::lookalikesOf);
    return writers;
  }

  /**
   * A merged profile may lack IDs: LLVM 14 lists none, and LLVM 16 only one for a program and its
   * libraries. So a binary with an ID also ran if it explains a function that no listed one has.
   */
  private BitSet writersOfMerged(ProfilePart part) throws IOException {
    BitSet listed = listedIn(part);
    Set<String> found =
        binaries.get(listed).stream().map(b -> b.header().buildId()).collect(Collectors.toSet());
    stray |= !found.containsAll(part.buildIds());
    BitSet writers =
        binaries.where(binary -> part.buildIds().isEmpty() || binary.header().buildId().isEmpty());
    ProfilePart.Functions functions = part.functions();
    if (functions != null) {
      FunctionFit fit = fit(functions);
      BitSet silent = withoutFunctions(writers);
      writers.and(fit.sharing());
      if (!stray) {
        writers.or(fit.beyond(listed));
      }
      stray |= fit.isOlderThan(writers);
      writers = fit.agreeing(writers);
      writers.or(silent);
      keepNearest(writers, clashes::rivalsOf, (binary, nearer) -> fit.beyond(nearer).get(binary));
    }
    writers.or(listed);
    warnOfTie(writers, clashes::rivalsOf);
    return writers;
  }

  private BitSet listedIn(ProfilePart part) {
    return binaries.where(binary -> part.buildIds().contains(binary.header().buildId()));
  }

  /**
   * Nothing speaks against a binary with no function to compare: its mapping has an unknown layout,
   * or all its code is unused, as in cargo's test program for a crate without tests.
   */
  private BitSet withoutFunctions(BitSet candidates) {
    BitSet silent = binaries.where(binary -> binary.functions() == 0);
    silent.and(candidates);
    return silent;
  }

  private FunctionFit fit(ProfilePart.Functions functions) throws IOException {
    return new FunctionFit(binaries, functions.read(name -> !binaries.variants(name).isEmpty()));
  }

  /**
   * Of binaries that a profile cannot tell apart, keeps those that lie nearest to it. A farther one
   * stays if it is {@code needed} for a function that the nearer ones lack.
   */
  private void keepNearest(
      BitSet writers, IntFunction<BitSet> standIns, BiPredicate<Integer, BitSet> needed) {
    BitSet all = (BitSet) writers.clone();
    for (int binary : all.stream().filter(each -> standIns.apply(each).intersects(all)).toArray()) {
      int nearness = binaries.get(binary).nearnessTo(file.path());
      BitSet nearer = new BitSet();
      all.stream()
          .filter(other -> binaries.get(other).nearnessTo(file.path()) > nearness)
          .forEach(nearer::set);
      if (standIns.apply(binary).intersects(nearer) && !needed.test(binary, nearer)) {
        writers.clear(binary);
      }
    }
  }

  private void warnOfTie(BitSet writers, IntFunction<BitSet> differingFrom) {
    for (int binary : writers.stream().toArray()) {
      BitSet others = differingFrom.apply(binary);
      others.and(writers);
      if (!others.isEmpty()) {
        log.warn(
            Kind.UNMATCHED_COUNTERS,
            file.path(),
            "it fits both "
                + binaries.get(binary).file()
                + " and "
                + binaries.get(others.nextSetBit(0)).file()
                + ", whose code differs, so counts may go to the wrong lines",
            "link with -Wl,--build-id and keep the .profraw files, or take each binary with its own profiles");
        return;
      }
    }
  }
}
