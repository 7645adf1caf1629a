package dev.covbridge.summary;

import dev.covbridge.model.Ratio;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one gate of a {@link Policy} ended. Immutable. */
public final class GateResult {
  /** The ways in which a gate can end. */
  public enum Status {
    /** What it asks for is met, or there is nothing to cover. */
    PASSED,
    /** What it asks for is not met, or the data to tell is missing. */
    FAILED,
    /** It needs a patch or a baseline, and there is none. */
    SKIPPED;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What was seen, apart from which gate asked. {@code paths} is null where a gate names no files.
   */
  record Finding(
      Status status, String message, @Nullable Ratio ratio, @Nullable List<String> paths) {
    Finding(Status status, String message) {
      this(status, message, null, null);
    }
  }

  private final String gate;
  private final String component;
  private final @Nullable BigDecimal threshold;
  private final Finding finding;

  GateResult(String gate, String component, @Nullable BigDecimal threshold, Finding finding) {
    this.gate = gate;
    this.component = component;
    this.threshold = threshold;
    this.finding = finding;
  }

  /**
   * Returns its key, such as {@code patch.line}. A component that matches no measured file fails
   * the gate {@code component}, which no policy needs to name.
   */
  public String gate() {
    return gate;
  }

  /** Returns the component that it is about, unless that is the whole. */
  public Optional<String> component() {
    return component.isEmpty() ? Optional.empty() : Optional.of(component);
  }

  /** Returns the percentage, or the percentage points, that it was set to. */
  public Optional<BigDecimal> threshold() {
    return Optional.ofNullable(threshold);
  }

  /** Returns how it ended. */
  public Status status() {
    return finding.status();
  }

  /** Returns why, as one sentence for people. The wording may change. */
  public String message() {
    return finding.message();
  }

  /** Returns the share that a gate on a total or on the patch saw. */
  public Optional<Ratio> ratio() {
    return Optional.ofNullable(finding.ratio());
  }

  /** Returns the files that failed it, by their sorted paths from the top of the work tree. */
  public List<String> paths() {
    return finding.paths() == null ? List.of() : finding.paths();
  }

  /** Returns {@code patch.line}, or for a component {@code patch.line of web}. */
  String label() {
    return component.isEmpty() ? gate : gate + " of " + component;
  }

  boolean namesFiles() {
    return finding.paths() != null;
  }

  boolean hasFailed() {
    return status() == Status.FAILED;
  }

  /** Returns the message, after the component's name if there is one. */
  @Override
  public String toString() {
    return component.isEmpty() ? message() : component + ": " + message();
  }
}
