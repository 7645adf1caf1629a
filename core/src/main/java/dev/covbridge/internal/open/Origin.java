package dev.covbridge.internal.open;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.internal.log.ErrorPolicy;
import dev.covbridge.internal.log.Words;
import dev.covbridge.io.Input;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One of the inputs that the user named, and what was found in it. Thread-safe. */
public final class Origin {
  private final Input input;
  private final Set<String> labels = new HashSet<>();
  private final String name;
  private int reports;
  private int empty;
  private int skipped;
  private boolean accountedFor;
  private @Nullable String firstSkipped;
  private @Nullable Diagnostic nearMiss;

  Origin(Input input) {
    this.input = input;
    this.name = input.name();
  }

  Input input() {
    return input;
  }

  /** Returns the labels that the user gave it. They are complete before anything is read. */
  Set<String> labels() {
    return labels;
  }

  /** Records that a report was read. */
  public synchronized void foundReport() {
    reports++;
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

  /** Records that something in it failed or is read through another input. */
  synchronized void accountFor() {
    accountedFor = true;
  }

  synchronized boolean hasReports() {
    return reports > 0;
  }

  synchronized boolean isEmpty() {
    return empty > 0;
  }

  String name() {
    return name;
  }

  /** Says what was skipped, and fails where that was everything. */
  synchronized void conclude(ErrorPolicy errors, Consumer<Diagnostic> log) {
    if (reports == 0 && empty == 0 && !accountedFor) {
      String among = skipped == 0 ? "" : " among " + Words.count(skipped, "file");
      Diagnostic none =
          Diagnostic.of(
              Kind.NOT_A_REPORT,
              Position.of(name),
              "found no coverage report" + among + (nearMiss == null ? "" : "; " + nearMiss));
      errors.failed(
          name,
          new ReportException(
              none.withAdvice(nearMiss == null ? "" : nearMiss.advice().orElse(""))));
    } else if (skipped > 0) {
      String files = Words.count(skipped, "file that is no report", "files that are no reports");
      log.accept(
          Diagnostic.of(
              Kind.SKIPPED_FILES,
              Position.of(name),
              "skipped " + files + (skipped == 1 ? ": " : ", such as ") + firstSkipped));
    }
  }
}
