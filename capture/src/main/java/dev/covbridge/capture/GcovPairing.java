package dev.covbridge.capture;

import static java.util.Objects.requireNonNull;

import dev.covbridge.capture.internal.GcovHeader;
import dev.covbridge.diagnostics.Kind;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives each {@code .gcda} to the {@code .gcno} of the same compilation. */
final class GcovPairing {
  private final Map<Path, GcovHeader> notes;
  private final Map<String, List<Path>> notesByName = new HashMap<>();
  private final Map<Path, List<Path>> runs = new HashMap<>();
  private final CaptureLog log;

  private GcovPairing(Map<Path, GcovHeader> notes, CaptureLog log) {
    this.notes = notes;
    this.log = log;
    for (Path file : notes.keySet()) {
      notesByName.computeIfAbsent(folders(file).get(0), name -> new ArrayList<>()).add(file);
    }
  }

  /** Returns one object for each usable {@code .gcda}, and one for each {@code .gcno} with none. */
  static List<GcovObject> objects(BuildFiles files, ToolWorkspace workspace, CaptureLog log)
      throws IOException {
    GcovPairing pairing = new GcovPairing(log.parseAll(files.notes, GcovHeader::ofNotes), log);
    log.parseAll(files.counters, GcovHeader::ofCounters).forEach(pairing::place);
    List<GcovObject> objects = new ArrayList<>();
    for (Map.Entry<Path, GcovHeader> notes : pairing.notes.entrySet()) {
      List<Path> runs = pairing.runs.getOrDefault(notes.getKey(), List.of());
      for (Path counters : runs) {
        objects.add(
            GcovObject.of(notes.getKey(), notes.getValue(), Optional.of(counters), workspace));
      }
      if (runs.isEmpty()) {
        objects.add(GcovObject.of(notes.getKey(), notes.getValue(), Optional.empty(), workspace));
      }
    }
    return objects;
  }

  private void place(Path counters, GcovHeader header) {
    Path sibling = BuildFiles.withSuffix(counters, ".gcno");
    List<String> folders = folders(counters);
    List<Path> candidates =
        notes.containsKey(sibling)
            ? List.of(sibling)
            : notesByName.getOrDefault(folders.get(0), List.of());
    Optional<Path> match =
        candidates.stream()
            .filter(file -> requireNonNull(notes.get(file)).stamp() == header.stamp())
            .max(Comparator.comparingInt(file -> commonStart(folders(file), folders)));
    if (match.isPresent()) {
      runs.computeIfAbsent(match.get(), file -> new ArrayList<>()).add(counters);
      if (!header.complete()) {
        log.warn(
            Kind.INCOMPLETE_INPUT,
            counters,
            "the file has no end mark, so counts may be missing",
            "if a test was killed, delete the file and run the tests again");
      }
    } else if (candidates.isEmpty()) {
      log.warn(
          Kind.UNMATCHED_COUNTERS,
          counters,
          "it has no .gcno; skipped",
          "name the build folder too, or delete the file");
    } else {
      log.warnOfStale(counters);
    }
  }

  /**
   * Returns a file's name without its suffix, and then its folders from the inside out. With {@code
   * -fprofile-dir}, GCC spells a whole path in one name, with {@code #} between the folders.
   */
  private static List<String> folders(Path file) {
    String path = BuildFiles.withSuffix(file, "").toAbsolutePath().normalize().toString();
    List<String> parts =
        Arrays.asList(path.replace(File.separatorChar, '/').replace('#', '/').split("/", -1));
    Collections.reverse(parts);
    return parts;
  }

  private static int commonStart(List<String> a, List<String> b) {
    int length = 0;
    while (length < Math.min(a.size(), b.size()) && a.get(length).equals(b.get(length))) {
      length++;
    }
    return length;
  }
}
