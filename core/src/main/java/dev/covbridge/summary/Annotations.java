package dev.covbridge.summary;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.compare.ChangedFile;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.model.LineRange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The missed runs and the failed gates of a verdict, in the forms that GitHub and GitLab show. */
final class Annotations {
  /** A GitHub step shows so many warnings and so many errors, and drops the rest silently. */
  private static final int MOST_SHOWN = 10;

  /** GitLab wants a file for each finding. A gate that names none gets the file that sets gates. */
  private static final String PLACE_OF_GATES = "covbridge.toml";

  private final List<Miss> misses = new ArrayList<>();
  private final List<GateResult> failed;

  private record Miss(String path, LineRange lines) {
    int length() {
      return lines.last() - lines.first() + 1;
    }

    String message() {
      return (length() == 1 ? "Line " : "Lines ") + lines + " did not run";
    }
  }

  Annotations(Verdict verdict) {
    for (ChangedFile file : verdict.files()) {
      String path = verdict.repositoryPath(file.path());
      file.missed().forEach(lines -> misses.add(new Miss(path, lines)));
    }
    this.failed = verdict.gates().stream().filter(GateResult::hasFailed).toList();
  }

  /** Returns GitHub's workflow commands, one on each line. */
  String github() {
    StringBuilder commands = new StringBuilder();
    for (GateResult gate : failed.stream().limit(MOST_SHOWN).toList()) {
      commands.append(
          command("error", "title=" + property("Gate failed: " + gate.label()), gate.toString()));
    }
    List<Miss> longestFirst = new ArrayList<>(misses);
    longestFirst.sort(Comparator.comparingInt(Miss::length).reversed());
    for (Miss miss : longestFirst.stream().limit(MOST_SHOWN).toList()) {
      String place =
          "file="
              + property(miss.path())
              + ",line="
              + miss.lines().first()
              + ",endLine="
              + miss.lines().last();
      commands.append(command("warning", place + ",title=Not covered", miss.message()));
    }
    List<String> leftOut = new ArrayList<>();
    if (misses.size() > MOST_SHOWN) {
      leftOut.add(Words.count(misses.size() - MOST_SHOWN, "more run") + " of missed lines");
    }
    if (failed.size() > MOST_SHOWN) {
      leftOut.add(Words.count(failed.size() - MOST_SHOWN, "more failed gate"));
    }
    if (!leftOut.isEmpty()) {
      commands.append(command("notice", "title=Not shown", "The log has " + Words.list(leftOut)));
    }
    return commands.toString();
  }

  /** Returns GitLab's Code Quality report. */
  String gitlab() {
    List<Object> findings = new ArrayList<>();
    for (GateResult gate : failed) {
      String path = gate.paths().stream().findFirst().orElse(PLACE_OF_GATES);
      findings.add(
          finding(
              gate.toString(),
              "coverage-gate",
              "major",
              gate.label(),
              new Miss(path, new LineRange(1, 1))));
    }
    for (Miss miss : misses) {
      findings.add(
          finding(
              miss.message(), "uncovered-lines", "minor", miss.path() + ":" + miss.lines(), miss));
    }
    return JsonText.of(findings);
  }

  private static Map<String, Object> finding(
      String description, String check, String severity, String identity, Miss place) {
    return JsonText.object(
        "description",
        description,
        "check_name",
        check,
        "severity",
        severity,
        "fingerprint",
        UUID.nameUUIDFromBytes((check + " " + identity).getBytes(UTF_8))
            .toString()
            .replace("-", ""),
        "location",
        JsonText.object(
            "path",
            place.path(),
            "lines",
            JsonText.object("begin", place.lines().first(), "end", place.lines().last())));
  }

  private static String command(String name, String properties, String message) {
    return "::" + name + " " + properties + "::" + Diagnostic.escape(data(message)) + "\n";
  }

  private static String property(String text) {
    return Diagnostic.escape(data(text).replace(":", "%3A").replace(",", "%2C"));
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }
}
