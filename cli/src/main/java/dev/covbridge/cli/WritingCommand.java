package dev.covbridge.cli;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.ReportWriter;
import dev.covbridge.compare.Operations;
import dev.covbridge.io.Output;
import dev.covbridge.model.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;

/** What the commands that write reports share. They differ in how they get the report. */
abstract class WritingCommand extends ReadingCommand {
  @Mixin(name = OutputOptions.HEADING)
  OutputOptions output = new OutputOptions();

  @Mixin(name = "Operations, applied in this order")
  OperationOptions operations = new OperationOptions();

  WritingCommand(Terminal terminal, Messages messages) {
    super(terminal, messages);
  }

  /** Gets the report, through a loader that has all the options. */
  interface Loading {
    Report load(ReportLoader loader) throws IOException;
  }

  /** Returns how to load, or throws {@link IllegalArgumentException} for a usage error. */
  abstract Loading prepareLoading();

  @Override
  final Work prepare() {
    Loading loading = prepareLoading();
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
      List<Path> replaced = new ArrayList<>();
      for (Output each : outputs) {
        replaced.addAll(writer.filesReplacedBy(each));
      }

      Report loaded = loading.load(loader.skipOutputs(replaced));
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
