package dev.covbridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.Formats;
import dev.covbridge.io.Input;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.model.TestRun;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeepTestsTest {
  /** After {@code NAMED}, each row is a test's name and the line of a.c that it ran. */
  private static final class Named extends ToyFormat {
    @Override
    public String id() {
      return "named";
    }

    @Override
    public boolean recognizes(String head) {
      return head.startsWith("NAMED");
    }

    @Override
    public boolean holdsTests() {
      return true;
    }

    @Override
    public FormatReader newReader() {
      return (in, context) -> {
        for (String row : new String(in.readAllBytes(), UTF_8).lines().skip(1).toList()) {
          String[] fields = row.split(",", -1);
          context.testName(fields[0]);
          context.add(FileCoverage.builder("a.c").addLine(Integer.parseInt(fields[1]), 1).build());
        }
      };
    }
  }

  private static final Formats FORMATS = ToyFormat.FORMATS.with(new Named());

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static ReportLoader loader() {
    return Covbridge.loader().formats(FORMATS);
  }

  private static List<TestRun> tests(Report report) {
    return report.files().get(0).tests();
  }

  @Test
  void aNameIsTheReportsOwnElseTheInputsElseThePath() throws IOException {
    Path labelled = write("1", "NAMED\nown,1\n,2\n");
    Path bare = write("2", "TOY\na.c,3,1\n");
    List<Input> inputs = List.of(Input.of(labelled).ofTest("label"), Input.of(bare));

    assertThat(tests(loader().keepTests(true).loadInputs(inputs)))
        .map(Object::toString)
        .containsExactly(bare + "{3=1}", "label{2=1}", "own{1=1}");
    assertThat(tests(loader().keepStatedTests(true).loadInputs(inputs))).hasToString("[own{1=1}]");
    assertThat(tests(loader().loadInputs(inputs))).isEmpty();
  }

  @Test
  void aRepeatThatIsLeftOutStillGivesItsNames() throws IOException {
    write("a", "TOY\na.c,1,1\na.c,2,1\n");
    write("b", "NAMED\nx,1\ny,2\n");

    Report report = loader().keepTests(true).load(folder);

    assertThat(report.files().get(0).counts()).containsExactly(1, 1);
    assertThat(tests(report)).hasToString("[x{1=1}, y{2=1}]");
  }

  @Test
  void onlySeveralStatedNamesAreALoss() throws IOException {
    assertThat(lossOf("NAMED\nx,1\n,2\n")).isEmpty();
    assertThat(lossOf("NAMED\nx,1\ny,2\n"))
        .singleElement()
        .satisfies(note -> assertThat(note.message()).isEqualTo("toy cannot hold 2 test names"))
        .satisfies(note -> assertThat(note.advice().orElse("")).endsWith("named keeps test names"));
  }

  private List<Diagnostic> lossOf(String input) throws IOException {
    List<Diagnostic> said = new ArrayList<>();
    Report report = loader().keepTests(true).load(write("input", input));
    Covbridge.writer()
        .formats(FORMATS)
        .onDiagnostic(said::add)
        .write(report, "toy", OutputStream.nullOutputStream());
    return said;
  }
}
