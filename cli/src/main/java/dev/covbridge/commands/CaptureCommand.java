package dev.covbridge.commands;

import dev.covbridge.ReportLoader;
import dev.covbridge.capture.Capture;
import dev.covbridge.io.Input;
import dev.covbridge.model.Report;
import dev.covbridge.settings.Section;
import dev.covbridge.settings.Setting;
import dev.covbridge.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code covbridge capture}. */
final class CaptureCommand extends WritingCommand {
  private static final Section OWN = new Section("");

  private static final Setting<List<String>> GCOV =
      OWN.command("gcov", "The gcov to run. Default: the one on the PATH that fits each file.");
  private static final Setting<String> LLVM_COV =
      OWN.program(
          "llvm-cov",
          "The llvm-cov to run, with llvm-profdata beside it. Default: the compiler's.");
  private static final Setting<Boolean> RESET =
      OWN.flag(
          "reset",
          "Delete the .gcda and .profraw files that were read, once the outputs are written.");
  private static final Setting<String> TEST_NAME =
      OWN.text(
          "test-name", "NAME", "Name the test that the counters are of. Implies --keep-tests.");

  CaptureCommand() {
    super(
        "capture",
        "Get the coverage out of a build of GCC, clang or rustc, and write it in any format.",
        "covbridge capture build/ --no-external -o coverage.xml",
        "covbridge capture . --no-external --demangle --to html -o report/",
        "covbridge capture build/ counters/ --gcov arm-none-eabi-gcov -o lcov.info");
  }

  @Override
  public List<Section> sections() {
    return reading(OWN, OutputSettings.SECTION, OperationSettings.SECTION);
  }

  @Override
  public String inputsHelp() {
    return "A build folder, a folder with counters or profiles, one of their files, or a glob.";
  }

  @Override
  boolean keepsTests(Job job) {
    return super.keepsTests(job) || !job.given.get(TEST_NAME).orElse("").isEmpty();
  }

  @Override
  Loading prepareLoading(Job job) {
    List<Input> places = job.inputs(RunSettings.INPUTS);
    if (places.stream().anyMatch(place -> place.stream().isPresent())) {
      throw job.mistake(RunSettings.INPUTS, "capture needs folders or files, not standard input");
    }
    if (job.given.has(RunSettings.FROM)) {
      throw job.mistake(
          RunSettings.FROM,
          job.spell(RunSettings.FROM)
              + " does not apply to capture, whose tools decide the format");
    }
    Capture.Builder builder = builder(job);
    // The folders of a capture are one run, so it has one name.
    String test =
        job.given
            .get(TEST_NAME)
            .or(() -> places.stream().flatMap(place -> place.test().stream()).sorted().findFirst())
            .orElse("");
    return new Loading() {
      private @Nullable Capture loaded;

      @Override
      public Report load(ReportLoader loader) throws IOException {
        try (Capture capture = builder.openInputs(places)) {
          loaded = capture;
          return loader.loadInputs(
              capture.inputs().stream().map(input -> input.ofTest(test)).toList());
        }
      }

      @Override
      public void written() throws IOException {
        if (loaded != null && job.given.isOn(RESET)) {
          loaded.resetCounters();
        }
      }
    };
  }

  private static Capture.Builder builder(Job job) {
    Settings given = job.given;
    Capture.Builder builder =
        Capture.builder()
            .keepGoing(given.isOn(RunSettings.KEEP_GOING))
            .parallelism(RunSettings.parallelism(given))
            .allWarnings(given.isOn(RunSettings.ALL_WARNINGS))
            .onDiagnostic(job)
            .onProgress(job.caller.progress()::captured);
    given.each(RunSettings.SKIP_INPUT, builder::skipInput);
    given.each(GCOV, builder::gcov);
    given.each(LLVM_COV, builder::llvmCov);
    if (job.isDebugged()) {
      builder.onCommand(command -> job.caller.list("run", shown(command)));
    }
    return builder;
  }

  /** Returns a command as it would be typed into a POSIX shell. */
  private static String shown(List<String> command) {
    return command.stream()
        .map(
            word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
