package dev.covbridge.commands;

import dev.covbridge.ReportLoader;
import dev.covbridge.ReportWriter;
import dev.covbridge.io.Output;
import dev.covbridge.model.Report;
import dev.covbridge.summary.Style;
import dev.covbridge.summary.SummaryView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the commands that write reports share. They differ in how they get the report. */
abstract class WritingCommand extends Command {
  /** Gets the report, through a loader that has all the settings. */
  interface Loading {
    Report load(ReportLoader loader) throws IOException;

    /** Hears that every output is in place. */
    default void written() throws IOException {}
  }

  WritingCommand(String name, String description, String... examples) {
    super(name, description, examples);
  }

  /** Returns how to load, or throws {@link IllegalArgumentException} for a usage error. */
  abstract Loading prepareLoading(Job job);

  /** Tells whether every test is to be kept apart. */
  boolean keepsTests(Job job) {
    return job.given.isOn(OutputSettings.KEEP_TESTS);
  }

  @Override
  public final Work prepare(Job job) {
    Loading loading = prepareLoading(job);
    List<Output> outputs = OutputSettings.outputs(job);
    ReportWriter writer = OutputSettings.writer(outputs, job);
    ReportLoader loader =
        job.loader()
            .keepTests(keepsTests(job))
            .keepStatedTests(job.given.isOn(GateSettings.LOSSLESS));
    OperationSettings.addTo(loader, job);
    return () -> {
      List<Path> replaced = new ArrayList<>();
      for (Output each : outputs) {
        replaced.addAll(writer.filesReplacedBy(each));
      }

      Report loaded = loading.load(loader.skipOutputs(replaced));
      MarkerSettings.listExclusions(loaded, job);
      Report report = OperationSettings.applyTo(loaded, job.given);
      Caller.Progress progress = job.caller.progress();
      progress.doing("writing");
      if (outputs.stream().anyMatch(each -> each.stream().isPresent())) {
        progress.stop();
      }
      writer.write(report, outputs);
      for (Output each : outputs) {
        progress.wrote(each.name());
      }
      loading.written();
      OutputSettings.noteMisleadingNames(outputs, job);
      if (job.given.isOn(OutputSettings.PRINT_SUMMARY)) {
        job.caller.printAside(SummaryView.of(report).render(Style.TEXT));
      }
      return GateSettings.failures(report, job);
    };
  }
}
