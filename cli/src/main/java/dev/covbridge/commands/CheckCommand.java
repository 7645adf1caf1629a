package dev.covbridge.commands;

import dev.covbridge.ReportLoader;
import dev.covbridge.ReportWriter;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.io.Input;
import dev.covbridge.io.Output;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import dev.covbridge.summary.Policy;
import dev.covbridge.summary.Style;
import dev.covbridge.summary.Verdict;
import dev.covbridge.summary.VerdictView;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** {@code covbridge check}. */
final class CheckCommand extends Command {
  private static final Section OWN = new Section("");

  private static final Setting<Map.Entry<String, String>> GATE =
      OWN.pair(
              "gate",
              "KEY=VALUE",
              "A key below [gate] in covbridge.toml; repeatable. Examples: line=80, patch.line=90, file.line=50, max-drop=0.")
          .repeatable();
  private static final Setting<Map.Entry<String, String>> COMPONENT =
      OWN.pair(
              "component",
              "NAME=GLOB",
              "Add files to a component, which has its own row and gates; repeatable.")
          .repeatable();
  private static final Setting<String> FORMAT =
      OWN.choice("format", "text|markdown|json|github|gitlab", "How to print. Default: text.");
  private static final Setting<Map.Entry<String, String>> REPORT =
      OWN.namedOutput(
              "report",
              "FORMAT=FILE",
              "Also write the verdict in one of those formats, as html or as a badge; repeatable.")
          .repeatable();

  CheckCommand() {
    super(
        "check",
        "Judge every gate at once: total, patch, each file, drop and components.",
        "covbridge check --since origin/main --baseline main.info",
        "covbridge check artifacts/ --since origin/main --gate line=80 --gate patch.line=90",
        "covbridge check --since origin/main --format github --report markdown=comment.md");
  }

  @Override
  public List<Section> sections() {
    return reading(OWN, PatchSettings.SECTION, ChangeSettings.SECTION);
  }

  @Override
  public Work prepare(Job job) {
    Policy policy = policy(job);
    ReportWriter writer = job.writer();
    List<Output> reports = reports(writer, job);
    ReportLoader loader =
        job.loader()
            .skipOutputs(reports.stream().flatMap(report -> report.path().stream()).toList());
    ChangeSettings.Loading loading = ChangeSettings.prepareLoading(loader, job);
    String format = job.given.get(FORMAT).orElse("text");
    return () -> {
      Verdict verdict = Verdict.of(loading.load(), policy, PathSettings.sources(job));
      VerdictView view = VerdictView.of(verdict);
      job.caller.progress().stop();
      writer.write(verdict, reports);
      reports.forEach(report -> job.caller.progress().wrote(report.name()));
      job.caller.print(
          format.equals("text") && job.caller.hasColour()
              ? view.render(Style.COLOURED_TEXT)
              : view.render(format));
      return GateSettings.conclude(verdict.failures(), job);
    };
  }

  private static List<Output> reports(ReportWriter writer, Job job) {
    List<Output> reports = new ArrayList<>();
    Set<Path> targets = new HashSet<>();
    job.given.each(
        REPORT,
        report -> {
          String format = report.getKey();
          Path file = Path.of(report.getValue());
          if (!writer.verdictFormats().contains(format)) {
            throw new IllegalArgumentException(
                "there is no format "
                    + Diagnostic.quote(format)
                    + "; choose from "
                    + String.join(", ", writer.verdictFormats()));
          }
          if (report.getValue().isEmpty() || report.getValue().equals("-")) {
            throw new IllegalArgumentException(format + " needs the name of a file or folder");
          }
          if (!targets.add(file.toAbsolutePath().normalize())) {
            throw new IllegalArgumentException(file + " is named as an output twice");
          }
          if (isInput(file, job.given)) {
            throw new IllegalArgumentException(file + " is an input, and would be overwritten");
          }
          reports.add(Output.of(format, file));
        });
    return reports;
  }

  /** A search leaves out this command's own outputs, so only a named file can be both. */
  private static boolean isInput(Path output, Settings given) {
    return Stream.of(RunSettings.INPUTS, ChangeSettings.BASELINE, PatchSettings.PATCH)
        .flatMap(setting -> given.all(setting).stream())
        .flatMap(name -> name.input().flatMap(Input::path).stream())
        .anyMatch(input -> isSameFile(input, output));
  }

  private static boolean isSameFile(Path input, Path output) {
    try {
      return Files.isRegularFile(output) && Files.isSameFile(input, output);
    } catch (IOException e) {
      return false; // Loading will say what is wrong with the input.
    }
  }

  /**
   * The last value for a gate counts: the file's options come first, then its tables, then the
   * caller's options.
   */
  private static Policy policy(Job job) {
    Policy.Builder policy = Policy.builder();
    addOptions(policy, job.given.fromFile(), job);
    job.tables.addTo(policy, job.given.all(COMPONENT));
    addOptions(policy, job.given.fromCaller(), job);
    return policy.build();
  }

  private static void addOptions(Policy.Builder policy, Settings given, Job job) {
    // As in diff, --fail-under-line and its kin are about the changed lines if there is a patch.
    String of = PatchSettings.namePatch(job.given) ? "patch." : "";
    for (Setting<BigDecimal> gate : GateSettings.FAIL_UNDER.values()) {
      given.each(
          gate,
          percent -> policy.gate(gate.key().replace("fail-under-", of), percent.toPlainString()));
    }
    given.each(
        ChangeSettings.FAIL_ON_UNMEASURED,
        on -> policy.gate("patch.fail-on-unmeasured", on.toString()));
    given.each(GATE, gate -> policy.gate(gate.getKey(), gate.getValue()));
    given.each(COMPONENT, component -> policy.include(component.getKey(), component.getValue()));
  }
}
