package dev.covbridge.cli;

import dev.covbridge.io.Input;
import java.util.List;
import picocli.CommandLine.Command;

/** {@code covbridge convert}. */
@Command(
    name = "convert",
    description = "Merge reports, and write them in any format.",
    footer = {
      "  covbridge convert lcov.info -o coverage.xml",
      "  covbridge convert build/ --exclude '/usr/*' -o lcov.info -o coverage.xml.gz",
      "  covbridge convert export.json --demangle --to html -o report/"
    })
final class ConvertCommand extends WritingCommand {
  ConvertCommand(Terminal terminal, Messages messages) {
    super(terminal, messages);
  }

  @Override
  Loading prepareLoading() {
    List<Input> all = inputNames.all(inputs);
    return loader -> loader.loadInputs(all);
  }
}
