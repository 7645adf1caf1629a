package dev.covbridge.maven;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportWriter;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.io.Output;
import dev.covbridge.model.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Merges the coverage reports of a project and its modules, and writes them in other formats. */
@Mojo(name = "convert", defaultPhase = LifecyclePhase.VERIFY, aggregator = true, threadSafe = true)
public final class ConvertMojo extends ReadingMojo {
  /** Files to write, from the top of the build. Default: target/covbridge/cobertura.xml. */
  @Parameter(property = "covbridge.output")
  List<String> output = List.of();

  /** The outputs' format, once for all or once for each. Default: what each name's ending says. */
  @Parameter(property = "covbridge.to")
  List<String> to = List.of();

  /** Creates the goal, which Maven then configures. */
  public ConvertMojo() {}

  @Override
  List<String> run(Job job) throws IOException {
    List<Output> outputs = outputs(job);
    ReportWriter writer = Covbridge.writer().sources(sources(job.top())).onDiagnostic(job.log());
    List<Path> replaced = new ArrayList<>();
    for (Output each : outputs) {
      replaced.addAll(writer.filesReplacedBy(each));
    }
    Report report = job.loader().skipOutputs(replaced).loadInputs(job.inputs());
    for (Output each : outputs) {
      Files.createDirectories(each.path().orElseThrow().resolve("..").normalize());
    }
    writer.write(report, outputs);
    outputs.forEach(each -> getLog().info("Wrote " + each.name()));
    return List.of();
  }

  private List<Output> outputs(Job job) {
    if ((to.size() > 1 && to.size() != output.size()) || (output.isEmpty() && !to.isEmpty())) {
      throw new IllegalArgumentException(
          "covbridge.to needs covbridge.output, and one format for all outputs or one for each");
    }
    if (output.isEmpty()) {
      Path target = Path.of(job.project().getBuild().getDirectory());
      return List.of(Output.of("cobertura", target.resolve("covbridge").resolve("cobertura.xml")));
    }
    List<Output> outputs = new ArrayList<>();
    for (int i = 0; i < output.size(); i++) {
      String format = to.isEmpty() ? formatOf(output.get(i)) : to.get(Math.min(i, to.size() - 1));
      outputs.add(
          Output.of(Formats.installed().forWriting(format).id(), job.top().resolve(output.get(i))));
    }
    return outputs;
  }

  private static String formatOf(String name) {
    return Formats.installed()
        .forFileName(name)
        .map(Format::id)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the name " + name + " does not tell the format; set covbridge.to"));
  }
}
