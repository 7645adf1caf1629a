package dev.covbridge.commands;

import dev.covbridge.io.Input;
import dev.covbridge.settings.Section;
import java.util.List;

/** {@code covbridge convert}. */
final class ConvertCommand extends WritingCommand {
  ConvertCommand() {
    super(
        "convert",
        "Merge reports, and write them in any format.",
        "covbridge convert lcov.info -o coverage.xml",
        "covbridge convert build/ --exclude '/usr/*' -o lcov.info -o coverage.xml.gz",
        "covbridge convert export.json --demangle --to html -o report/");
  }

  @Override
  public List<Section> sections() {
    return reading(OutputSettings.SECTION, OperationSettings.SECTION);
  }

  @Override
  Loading prepareLoading(Job job) {
    List<Input> all = job.inputs(RunSettings.INPUTS);
    return loader -> loader.loadInputs(all);
  }
}
