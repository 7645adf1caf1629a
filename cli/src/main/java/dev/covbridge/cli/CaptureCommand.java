package dev.covbridge.cli;

import dev.covbridge.capture.Capture;
import dev.covbridge.io.Input;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;

/** {@code covbridge capture}. */
@Command(
    name = "capture",
    description =
        "Get the coverage out of a build of GCC, clang or rustc, and write it in any format.",
    footer = {
      "  covbridge capture build/ --no-external -o coverage.xml",
      "  covbridge capture . --no-external --demangle --to html -o report/",
      "  covbridge capture build/ counters/ --gcov arm-none-eabi-gcov -o lcov.info"
    })
final class CaptureCommand extends WritingCommand {
  @Option(
      names = "--gcov",
      paramLabel = "COMMAND",
      description = "The gcov to run. Default: the one on the PATH that fits each file.")
  @Nullable String gcov;

  @Option(
      names = "--llvm-cov",
      paramLabel = "PROGRAM",
      description = "The llvm-cov to run, with llvm-profdata beside it. Default: the compiler's.")
  @Nullable String llvmCov;

  CaptureCommand(Terminal terminal, Messages messages) {
    super(terminal, messages);
  }

  /** Returns this command for picocli, with its own words for the inputs. */
  CommandLine describe() {
    CommandLine line = new CommandLine(this);
    PositionalParamSpec shared = line.getCommandSpec().positionalParameters().get(0);
    String own =
        "A build folder, a folder with counters or profiles, one of their files, or a glob.";
    line.getCommandSpec().remove(shared).addPositional(shared.toBuilder().description(own).build());
    return line;
  }

  @Override
  Loading prepareLoading() {
    List<Input> places = inputNames.all(inputs);
    if (places.stream().anyMatch(place -> place.stream().isPresent())) {
      throw new IllegalArgumentException("capture needs folders or files, not standard input");
    }
    if (running.format != null) {
      throw new IllegalArgumentException(
          "--from does not apply to capture, whose tools decide the format");
    }
    Capture.Builder builder = builder();
    return loader -> {
      try (Capture capture = builder.openInputs(places)) {
        return loader.loadInputs(capture.inputs());
      }
    };
  }

  private Capture.Builder builder() {
    Capture.Builder builder =
        Capture.builder()
            .keepGoing(running.keepGoing)
            .parallelism(running.parallelism)
            .allWarnings(running.allWarnings)
            .onDiagnostic(messages)
            .onProgress(messages.progress()::captured);
    running.skipped.forEach(builder::skipInput);
    if (gcov != null) {
      builder.gcov(OptionConverters.words(gcov));
    }
    if (llvmCov != null) {
      builder.llvmCov(llvmCov);
    }
    if (running.debug) {
      builder.onCommand(command -> messages.print("run", shown(command), ""));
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
