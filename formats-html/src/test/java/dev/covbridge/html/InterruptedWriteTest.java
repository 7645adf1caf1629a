package dev.covbridge.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportWriter;
import dev.covbridge.demangle.Demangler;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Support;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptedWriteTest {
  @Test
  void anInterruptDuringDemanglingEndsTheWriteAndLeavesNoFolder(@TempDir Path folder) {
    Report report =
        Report.of(
            FileCoverage.builder("a.cpp")
                .functions(List.of(FunctionCoverage.of("_Z1fv", 1, 1)))
                .build());
    Format interrupted =
        new Format() {
          @Override
          public String id() {
            return "interrupted";
          }

          @Override
          public String description() {
            return "HTML, interrupted as it starts";
          }

          @Override
          public Support support(Feature feature) {
            return Support.FULL;
          }

          @Override
          public boolean canWrite() {
            return true;
          }

          @Override
          public FormatWriter newWriter() {
            Thread.currentThread().interrupt();
            return new HtmlWriter();
          }
        };
    ReportWriter writer =
        Covbridge.writer()
            .demangler(Demangler.installed())
            .formats(Formats.installed().with(interrupted));

    assertThatThrownBy(() -> writer.write(report, "interrupted", folder.resolve("html")))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(folder).isEmptyDirectory();
  }
}
