package dev.covbridge.capture;

import dev.covbridge.capture.internal.FileBytes;
import dev.covbridge.capture.internal.ProfileHeader;
import dev.covbridge.capture.internal.ProfilePart;
import dev.covbridge.diagnostics.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Set;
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
  private boolean stray;

  ProfilePairing(Binaries binaries, Clashes clashes, CaptureLog log) {
    this.binaries = binaries;
    this.clashes = clashes;
    this.log = log;
  }

  Profile pair(FileBytes file) throws IOException {
    ProfileHeader header = ProfileHeader.of(file);
    BitSet all = new BitSet();
    for (ProfilePart part : header.parts()) {
      BitSet writers =
          header.merged()
              ? nearest(writersOfMerged(part), file.path(), clashes::rivalsOf)
              : nearest(writersOfRaw(part), file.path(), clashes::lookalikesOf);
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
        writers.or(unreadAmong(candidates));
      }
      stray |= hasId && writers.isEmpty();
    }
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
      BitSet unread = unreadAmong(writers);
      writers.and(fit.beyond(new BitSet()));
      if (!stray) {
        writers.or(fit.beyond(listed));
      }
      stray |= fit.isOlderThan(writers);
      writers = fit.agreeing(writers);
      writers.or(unread);
    }
    writers.or(listed);
    return writers;
  }

  private BitSet listedIn(ProfilePart part) {
    return binaries.where(binary -> part.buildIds().contains(binary.header().buildId()));
  }

  /** Nothing speaks against a binary whose mapping has an unknown layout. */
  private BitSet unreadAmong(BitSet candidates) {
    BitSet unread = binaries.where(binary -> binary.sources().isEmpty());
    unread.and(candidates);
    return unread;
  }

  private FunctionFit fit(ProfilePart.Functions functions) throws IOException {
    return new FunctionFit(binaries, functions.read(name -> !binaries.variants(name).isEmpty()));
  }

  /** Of binaries that fit equally and yet differ, keeps those that lie nearest to the profile. */
  private BitSet nearest(BitSet fitting, Path profile, IntFunction<BitSet> differingFrom) {
    BitSet kept = new BitSet();
    for (int binary : fitting.stream().toArray()) {
      BitSet others = differingFrom.apply(binary);
      others.and(fitting);
      int nearness = binaries.get(binary).nearnessTo(profile);
      kept.set(
          binary, binaries.get(others).stream().allMatch(b -> b.nearnessTo(profile) <= nearness));
    }
    for (int binary : kept.stream().toArray()) {
      BitSet others = differingFrom.apply(binary);
      others.and(kept);
      if (!others.isEmpty()) {
        warnOfTie(profile, binaries.get(binary), binaries.get(others.nextSetBit(0)));
        break;
      }
    }
    return kept;
  }

  private void warnOfTie(Path profile, Binary one, Binary other) {
    log.warn(
        Kind.UNMATCHED_COUNTERS,
        profile,
        "it fits both "
            + one.file()
            + " and "
            + other.file()
            + ", whose code differs, so counts may go to the wrong lines",
        "link with -Wl,--build-id and keep the .profraw files, or take each binary with its own profiles");
  }
}
