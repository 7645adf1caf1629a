package dev.covbridge.internal.pipeline.read;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.format.Format;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.internal.pipeline.open.InputFile;
import dev.covbridge.internal.pipeline.open.InputFindings;
import dev.covbridge.internal.pipeline.open.SearchNote;
import dev.covbridge.internal.place.Placement;
import dev.covbridge.io.FoundInput;
import dev.covbridge.model.Lines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** What became of each report, and the messages about all of them together. Thread-safe. */
final class ReportFindings {
  private final Reading reading;
  private final List<FoundInput> found = new ArrayList<>();
  private final SearchNote note = new SearchNote();
  private final Set<String> formats = new HashSet<>();
  private final SortedSet<String> testNames = new TreeSet<>();
  private final Map<String, SortedSet<String>> reportsByTie = new HashMap<>();

  /**
   * By folder and fingerprint, the first report of each format among those that were not compared.
   */
  private final Map<String, SortedMap<String, InputFile>> alike = new HashMap<>();

  ReportFindings(Reading reading) {
    this.reading = reading;
  }

  synchronized void addFormat(Format format) {
    formats.add(format.id());
  }

  void addCounted(PlacedReport report) {
    report.read().records().log.copyTo(reading.log());
    FoundInput asRead = report.asRead();
    synchronized (this) {
      found.add(asRead);
      addFormat(report.format());
      testNames.addAll(report.read().records().testNames.keySet());
      for (Placement placement : report.placements()) {
        if (!placement.tie().isEmpty()) {
          reportsByTie.computeIfAbsent(placement.tie(), any -> new TreeSet<>()).add(report.name());
        }
        if (!placement.doubt().isEmpty()) {
          reading
              .log()
              .accept(
                  Diagnostic.of(Kind.SHARED_PATH, Position.of(report.name()), placement.doubt()));
        }
      }
    }
  }

  /** Takes a report that counts without having been compared with the others of its folder. */
  synchronized void addUncompared(PlacedReport report) {
    InputFile input = report.input();
    if ((input.searched() || !input.named()) && report.fingerprint() != 0) {
      alike
          .computeIfAbsent(input.folder() + "\n" + report.fingerprint(), any -> new TreeMap<>())
          .merge(report.format().id(), input, (a, b) -> a.name().compareTo(b.name()) < 0 ? a : b);
    }
  }

  synchronized void addRepeat(PlacedReport report, PlacedReport holder) {
    found.add(
        FoundInput.leftOut(
            report.name(), report.format().id(), "it is the same run as " + holder.name()));
    note.addRepeat(report.name());
    if (report.format().id().equals(holder.format().id()) && ranMore(report, holder)) {
      reading
          .log()
          .accept(
              Diagnostic.of(
                      Kind.MERGE_CONFLICT,
                      Position.of(report.name()),
                      "left out for " + holder.name() + ", which lacks lines that ran here")
                  .withAdvice("write the final report again, or name the file to read"));
    }
  }

  private static boolean ranMore(PlacedReport raw, PlacedReport finished) {
    Map<String, Lines> linesByKey = new HashMap<>();
    finished.files().forEach(file -> linesByKey.put(file.key(), file.file().lines()));
    return raw.files().stream()
        .anyMatch(
            file -> {
              Lines own = file.file().lines();
              Lines other = linesByKey.getOrDefault(file.key(), Lines.NONE);
              return IntStream.range(0, own.size())
                  .anyMatch(i -> own.count(i) > 0 && other.countOf(own.number(i)).orElse(1) == 0);
            });
  }

  synchronized void addBroken(InputFile input, Format format, Diagnostic error) {
    String id = format.id();
    found.add(
        reading.settings().keepGoing()
            ? FoundInput.leftOut(input.name(), id, error.message())
            : FoundInput.broken(input.name(), id, error.message()));
    reading
        .log()
        .accept(
            Diagnostic.of(
                    Kind.SKIPPED_ERROR,
                    error.position().orElse(Position.of(input.name())),
                    error.message() + "; skipped this report")
                .withAdvice(
                    "make the file again, or leave it out with %s", SettingName.SKIP_INPUT));
  }

  synchronized boolean hasSeveralFormats() {
    return formats.size() > 1;
  }

  /** Says what is left to say, and returns all that was read or left out, by name. */
  synchronized List<FoundInput> conclude(List<InputFindings> origins) {
    for (InputFindings origin : origins) {
      origin.tell(note, reading.log());
      found.addAll(origin.leftOut());
    }
    note.result().ifPresent(reading.log());
    reportsByTie.forEach(this::warnOfTie);
    alike.values().stream().filter(inputs -> inputs.size() > 1).forEach(this::tellOfCountedTwice);
    noteTestNames();
    found.sort((a, b) -> a.name().compareTo(b.name()));
    return found;
  }

  private void warnOfTie(String folders, SortedSet<String> reports) {
    String others =
        reports.size() == 1
            ? ""
            : ", and those of " + Words.count(reports.size() - 1L, "more report") + ",";
    reading
        .log()
        .accept(
            Diagnostic.of(
                Kind.SHARED_PATH,
                Position.of(reports.first()),
                "its paths" + others + " fit " + folders + " equally, so they stay as spelled"));
  }

  /** A glob asks for every file that it matches. A search promised to count each run once. */
  private void tellOfCountedTwice(SortedMap<String, InputFile> inputsByFormat) {
    List<InputFile> inputs = List.copyOf(inputsByFormat.values());
    boolean searched = inputs.stream().allMatch(InputFile::searched);
    reading
        .log()
        .accept(
            Diagnostic.of(
                    searched ? Kind.MERGE_CONFLICT : Kind.REPEATED_RUN,
                    Position.of(inputs.get(0).name()),
                    "this seems the same run as "
                        + inputs.get(1).name()
                        + ", and its counts were added too")
                .withAdvice(
                    searched
                        ? "the folder is too large to compare its reports; give a glob for those of one format"
                        : "name their folder, in which a run counts once"));
  }

  private void noteTestNames() {
    if (testNames.size() > 1 && reading.settings().tests() == KeptTests.NONE) {
      reading
          .log()
          .accept(
              Diagnostic.of(
                  Kind.TEST_NAMES,
                  "summed the counts of "
                      + testNames.size()
                      + " test names: "
                      + Words.sample(testNames.stream().map(Diagnostic::quote).toList())));
    }
  }
}
