package dev.covbridge.maven;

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
  public ConvertMojo() {
    super("convert");
  }
}
