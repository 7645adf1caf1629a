package dev.covbridge.internal.pipeline.open;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.helper.log.Causes;
import dev.covbridge.internal.helper.log.ErrorPolicy;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.io.FoundInput;
import dev.covbridge.io.Input;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of the inputs that the user named, and what was found in it. Thread-safe. */
public final class InputFindings {
  private final Input input;
  private final Set<String> labels = new HashSet<>();
  private final SortedMap<String, String> reasonByLeftOut = new TreeMap<>();

  /** The files that hold coverage in a form that cannot be read, with what each is. */
  private final SortedMap<String, Diagnostic> unreadable = new TreeMap<>();

  private final SortedMap<String, Diagnostic> broken = new TreeMap<>();
  private final List<String> usedOtherwise = new ArrayList<>();
  private final SortedSet<String> ownOutputs = new TreeSet<>();
  private int reports;
  private int empty;
  private int skipped;
  private boolean accountedFor;
  private @Nullable String firstSkipped;
  private @Nullable Diagnostic nearMiss;

  InputFindings(Input input) {
    this.input = input;
  }

  Input input() {
    return input;
  }

  String name() {
    return input.name();
  }

  /** Returns the labels that the user gave it. They are complete before anything is read. */
  Set<String> labels() {
    return labels;
  }

  /** Records that a report was read. */
  public synchronized void foundReport() {
    reports++;
  }

  /** Records that a report which a search found was written by covbridge. */
  public synchronized void foundOwnOutput(String file) {
    ownOutputs.add(file);
  }

  /** Records that the input itself is empty. */
  public synchronized void foundEmpty() {
    empty++;
  }

  /** Records a file that is no report, with what it is instead where that is known. */
  public synchronized void skipped(String file, @Nullable Diagnostic whatItIs) {
    skipped++;
    if (firstSkipped == null || file.compareTo(firstSkipped) < 0) {
      firstSkipped = file;
    }
    if (whatItIs != null
        && (nearMiss == null || whatItIs.toString().compareTo(nearMiss.toString()) < 0)) {
      nearMiss = whatItIs;
    }
  }

  /** Records a file that holds coverage, in a form that cannot be read. */
  public synchronized void foundUnreadable(String file, Diagnostic whatItIs) {
    unreadable.put(file, whatItIs);
    reasonByLeftOut.put(file, whatItIs.message());
  }

  /** Records a report that was passed over since it is corrupt. */
  public synchronized void foundBroken(String file, Diagnostic error) {
    broken.put(file, error);
  }

  synchronized void notSearched(String folder) {
    reasonByLeftOut.put(folder, "it holds dependencies or a tool's own data");
  }

  synchronized void skippedOnRequest(String file, String glob) {
    reasonByLeftOut.put(file, "it matches " + Diagnostic.quote(glob));
    accountedFor = true;
  }

  /** Records a report that this command uses in another way. */
  synchronized void leaveOut(String file, String reason) {
    usedOtherwise.add(file + ": not read, since " + reason);
    reasonByLeftOut.put(file, reason);
  }

  /** Records that something in it failed or is read through another input. */
  synchronized void accountFor() {
    accountedFor = true;
  }

  /** Returns what was passed over for a reason, which files that are simply no reports are not. */
  public synchronized List<FoundInput> leftOut() {
    List<FoundInput> leftOut = new ArrayList<>();
    reasonByLeftOut.forEach((name, reason) -> leftOut.add(FoundInput.leftOut(name, "", reason)));
    return leftOut;
  }

  /** Tells whether a report was read from it. */
  public synchronized boolean hasReports() {
    return reports > 0;
  }

  /** Returns the error for inputs none of which held a report. */
  public static ReportException nothingIn(List<InputFindings> origins) {
    Optional<InputFindings> empty = origins.stream().filter(InputFindings::isEmpty).findFirst();
    String message =
        empty.isEmpty()
            ? "found no coverage report"
            : origins.size() == 1 ? "the input is empty" : "every input is empty";
    return new ReportException(
        Diagnostic.of(Kind.NOT_A_REPORT, Position.of(empty.orElse(origins.get(0)).name()), message)
            .withAdvice("check that the tests ran and wrote their coverage"));
  }

  private synchronized boolean isEmpty() {
    return empty > 0;
  }

  /** Fails if all that it holds was skipped. */
  synchronized void failIfNoReport(ErrorPolicy errors) {
    if (reports == 0 && empty == 0 && !accountedFor) {
      errors.failed(name(), new ReportException(noReport()));
    }
  }

  /** Tells the note of the search what was not read. */
  public synchronized void tell(SearchNote note, Consumer<Diagnostic> log) {
    if (!ownOutputs.isEmpty() && reports > ownOutputs.size()) {
      log.accept(
          Diagnostic.of(
              Kind.OWN_OUTPUT_READ,
              Position.of(name()),
              "also read "
                  + Words.sample(List.copyOf(ownOutputs))
                  + ", which covbridge wrote and may hold an earlier run"));
    }
    if (firstSkipped != null) {
      note.addOtherFiles(skipped, firstSkipped);
    }
    unreadable.forEach(note::addUnreadable);
    usedOtherwise.forEach(note::addRemark);
  }

  private Diagnostic noReport() {
    List<Diagnostic> raw =
        Stream.concat(unreadable.values().stream(), broken.values().stream()).toList();
    Diagnostic closest =
        raw.stream().min(Comparator.comparing(Diagnostic::toString)).orElse(nearMiss);
    String among =
        skipped + raw.size() == 0
            ? ""
            : " among " + Words.count((long) skipped + raw.size(), "file");
    Diagnostic error =
        Diagnostic.of(
            Kind.NOT_A_REPORT,
            Position.of(name()),
            "found no coverage report" + among + (closest == null ? "" : "; " + closest));
    return closest == null ? error : Causes.withAdviceOf(error, closest);
  }
}
