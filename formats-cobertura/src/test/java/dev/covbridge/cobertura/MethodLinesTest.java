package dev.covbridge.cobertura;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.summary.Summary;
import dev.covbridge.testdata.Written;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MethodLinesTest {
  private final FileCoverage.Builder file =
      FileCoverage.builder("a.c")
          .addFunction(FunctionCoverage.of("clamp", 1, 7).withEndLine(4))
          .addLine(1, 2)
          .addLine(2, 2)
          .addBranches(2, 2, 0)
          .addLine(3, 0)
          .addFunction(FunctionCoverage.of("idle", 5, 0).withEndLine(6))
          .addLine(5, 1)
          .addBranches(5, 1, 0)
          .addLine(6, 0);

  private Written written() throws IOException {
    List<Diagnostic> said = new ArrayList<>();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Written.writer()
        .option("method-lines", "all")
        .onDiagnostic(said::add)
        .write(Report.of(file.build()), "cobertura", out);
    return new Written(out.toString(UTF_8), said);
  }

  @Test
  void aMethodListsItsLinesWithTheCallsOnTheFirst() throws IOException {
    assertThat(written().text().replace('"', '\''))
        .contains(
            "branch-rate='0.5' complexity='0'><lines><line number='1' hits='7'/>"
                + "<line number='2' hits='2' branch='true' condition-coverage='50% (1/2)'/>"
                + "<line number='3' hits='0'/></lines></method>",
            "line-rate='0' branch-rate='0' complexity='0'><lines>"
                + "<line number='5' hits='0' branch='true' condition-coverage='0% (0/2)'/>");
  }

  @Test
  void readBackItHasTheSameTotalsAndEachFunctionItsLines() throws IOException {
    Report back = written().readBack().report();

    assertThat(back.totals()).isEqualTo(file.build().totals());
    assertThat(Summary.byFunction(back))
        .hasToString("[/project/a.c:5 idle 0/2, /project/a.c:1 clamp 2/3]");
  }

  @Test
  void aNoteCountsTheMethodsWhoseLinesAreNotKnown() throws IOException {
    assertThat(written().said()).doesNotContain("first line");
    file.addFunction("open", 9, 1).addLine(9, 1).addLine(10, 0);

    assertThat(written().said()).contains("1 method has only its first line");
  }

  @Test
  void theOptionHasTwoValues() {
    new CoberturaFormat().checkOption("method-lines", "first");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CoberturaFormat().checkOption("method-lines", "some"))
        .withMessage("method-lines needs first or all, not \"some\"");
  }
}
