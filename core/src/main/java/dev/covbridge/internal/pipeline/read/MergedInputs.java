package dev.covbridge.internal.pipeline.read;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.SettingName;
import dev.covbridge.internal.helper.files.OnDisk;
import dev.covbridge.internal.pipeline.open.InputFindings;
import dev.covbridge.internal.pipeline.open.InputOpener;
import dev.covbridge.io.FoundInput;
import dev.covbridge.io.Input;
import dev.covbridge.model.Report;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.path.FileSelection;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Some inputs, read once each, placed and merged, with each run counted once. */
public final class MergedInputs {
  private final ReportSum sum;
  private final FileIdentity identity;
  private final Report union;
  private final List<FoundInput> found;

  private MergedInputs(ReportSum sum, FileIdentity identity, Report union, List<FoundInput> found) {
    this.identity = identity;
    this.sum = sum;
    this.union = union;
    this.found = found;
  }

  /**
   * Reads the inputs. The listener hears of warnings and notes also where that fails, but not after
   * an interrupt, which makes sound inputs fail.
   *
   * @param selection gives the files their verdicts
   * @param main the main inputs, if these are a baseline or an operand
   */
  public static MergedInputs read(
      Map<String, List<Input>> inputsByLabel,
      ReadSettings settings,
      Sources sources,
      FileSelection selection,
      @Nullable MergedInputs main,
      Consumer<Diagnostic> listener)
      throws IOException {
    Reading reading = Reading.of(settings, sources);
    ReportSum sum =
        new ReportSum(reading, inputsByLabel.keySet(), selection, main == null ? null : main.sum);
    boolean interrupted = false;
    try {
      return read(inputsByLabel, reading, sum);
    } catch (InterruptedIOException e) {
      interrupted = true;
      throw e;
    } finally {
      if (!interrupted) {
        reading.log().flushTo(listener);
      }
    }
  }

  private static MergedInputs read(
      Map<String, List<Input>> inputsByLabel, Reading reading, ReportSum sum) throws IOException {
    ReadSettings settings = reading.settings();
    PendingReports pending = new PendingReports(reading, sum);
    List<InputFindings> origins =
        new InputOpener(
                new ReaderDispatcher(reading, pending),
                settings.search(),
                settings.parallelism(),
                settings.limits(),
                reading.errors(),
                reading.log(),
                settings.progress())
            .open(inputsByLabel);
    pending.finish();
    boolean anything = origins.stream().anyMatch(InputFindings::hasReports);
    reading.errors().check(anything);
    if (!anything && !origins.isEmpty()) {
      throw InputFindings.nothingIn(origins);
    }
    if (reading.checkout().sources() instanceof OnDisk disk && disk.isListingCutOff()) {
      reading
          .log()
          .accept(
              Diagnostic.of(
                      Kind.SOURCES_NOT_FOUND,
                      "stopped listing the source roots, since they hold too many files")
                  .withAdvice("name a smaller folder with %s", SettingName.SOURCE_ROOT));
    }
    return new MergedInputs(sum, reading.identity(), sum.union(), sum.findings().conclude(origins));
  }

  /** Returns the merge of all inputs, with the files whose verdict was still open. */
  public Report union() {
    return union;
  }

  /** Returns the identity of files among the sources, which has looked up these inputs' paths. */
  public FileIdentity identity() {
    return identity;
  }

  /** Returns the merge of the inputs of one among several labels. */
  public Report part(String label) {
    return sum.part(label);
  }

  /** Returns a report of these inputs with the absolute paths that they had on another machine. */
  public Report withForeignPaths(Report report) {
    return sum.foreignSpellings().restore(report);
  }

  /** Returns the verdicts of these inputs and those before them. */
  public FileSelection selection() {
    return sum.selection();
  }

  /** Returns each report that was read and everything that was left out, by name. */
  public List<FoundInput> found() {
    return found;
  }

  /** Tells whether reports of more than one format were read. */
  public boolean hasSeveralFormats() {
    return sum.findings().hasSeveralFormats();
  }

  /** Returns a path that an input had, if any had one. */
  public Optional<String> samplePath() {
    return sum.samplePath();
  }
}
