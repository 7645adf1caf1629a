package dev.covbridge.cli;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.ReportWriter;
import dev.covbridge.compare.Operations;
import dev.covbridge.io.Input;
import dev.covbridge.io.Output;
import dev.covbridge.model.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code covbridge convert}. */
@Command(
    name = "convert",
    description = "Merge reports, and write them in any format.",
    footer = {
      "  covbridge convert lcov.info -o coverage.xml",
      "  covbridge convert build/ --exclude '/usr/*' -o lcov.info -o coverage.xml.gz",
      "  covbridge convert export.json --demangle --to html -o report/"
    })
final class ConvertCommand extends ReadingCommand {
  @Mixin(name = OutputOptions.HEADING)
  OutputOptions output = new OutputOptions();

  @Mixin(name = "Operations, applied in this order")
  OperationOptions operations = new OperationOptions();

  ConvertCommand(Terminal terminal, Messages messages) {
    super(terminal, messages);
  }

  @Override
  Work prepare() {
    List<Input> all = inputNames.all(inputs);
    List<Output> outputs = output.outputs(formats, terminal);
    ReportWriter writer =
        Covbridge.writer()
            .formats(formats)
            .sources(paths.sources())
            .demangler(filters.chosenDemangler())
            .parallelism(running.parallelism)
            .allWarnings(running.allWarnings)
            .onDiagnostic(messages);
    output.addOptions(writer, outputs, formats);
    ReportLoader loader = loader();
    operations.addTo(loader, inputNames);
    return () -> {
      if (running.parallelism.threads() > 1) {
        WriterPreloader.start(outputs, formats);
      }
      List<Path> replaced = new ArrayList<>();
      for (Output each : outputs) {
        replaced.addAll(writer.filesReplacedBy(each));
      }

      Report loaded = loader.skipOutputs(replaced).loadInputs(all);
      markers.listExclusions(loaded, messages);
      Report report = operations.zero ? Operations.zero(loaded) : loaded;
      messages.progress().doing("writing");
      if (outputs.stream().anyMatch(each -> each.stream().isPresent())) {
        messages.progress().stop();
      }
      writer.write(report, outputs);
      output.noteMisleadingNames(outputs, formats, messages);
      return gates.check(report, messages);
    };
  }
}
