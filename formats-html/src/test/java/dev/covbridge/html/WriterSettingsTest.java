package dev.covbridge.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportWriter;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Level;
import dev.covbridge.model.FileCoverage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the caller's sources and demangler mean for the pages. */
class WriterSettingsTest {
  @TempDir Path folder;
  private final List<Diagnostic> said = new ArrayList<>();
  private final ReportWriter writer = Covbridge.writer().onDiagnostic(said::add);

  @Test
  void aNoteCountsTheMissingSourcesButNotAnEmptyOne() throws IOException {
    writer.sources(path -> path.equals("a.c") ? Optional.of(new byte[0]) : Optional.empty());

    Pages.write(folder, writer, Pages.file("a.c", 1, 1), Pages.file("b.c", 1, 1));

    assertThat(said)
        .containsExactly(
            Diagnostic.of(Kind.SOURCES_NOT_SHOWN, "the pages show no source for 1 of 2 files"));
  }

  @Test
  void settingNoSourcesAtAllIsAWarning() throws IOException {
    Pages.write(folder, writer, Pages.file("a.c", 1, 1));

    assertThat(said)
        .extracting(Diagnostic::level, Diagnostic::message)
        .containsExactly(tuple(Level.WARNING, "the pages show no source for 1 of 1 file"));
  }

  @Test
  void namesAreDemangledOnlyByTheCallersDemangler() throws IOException {
    FileCoverage file =
        FileCoverage.builder("a.cpp").addLine(1, 1).addFunction("_Z1fv", 1, 1).build();

    String plain = Pages.write(folder, writer, file).page(0).select("#functions code").text();
    writer.demangler(symbols -> List.of("mine()"));
    String readable = Pages.write(folder, writer, file).page(0).select("#functions code").text();

    assertThat(plain).isEqualTo("_Z1fv");
    assertThat(readable).isEqualTo("mine()");
  }
}
