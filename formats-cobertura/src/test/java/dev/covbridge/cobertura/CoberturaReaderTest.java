package dev.covbridge.cobertura;

import static dev.covbridge.testdata.Loaded.errorOf;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.ReportLoader;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoberturaReaderTest {
  private static final String ONE_LINE =
      "<class name='A' filename='a.c'><lines><line number='1' hits='1'/></lines></class>";

  private static String document(String classes) {
    return "<coverage><packages><package><classes>\n"
        + classes
        + "</classes></package></packages></coverage>";
  }

  private static Loaded lines(String lines) throws IOException {
    return Loaded.from(
        document("<class name='A' filename='a.c'><lines>" + lines + "</lines></class>"));
  }

  private static String withSources(String... sources) {
    return document(ONE_LINE)
        .replace(
            "</coverage>",
            Arrays.stream(sources)
                .map(s -> "<source>" + s + "</source>")
                .collect(joining("", "<sources>", "</sources></coverage>")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c/gcc12/gcovr.xml",
        "cpp/gcc12/gcovr.xml",
        "python/coveragepy/coverage.xml",
        "js/nyc/cobertura.xml",
        "rust/llvm22/grcov.xml"
      })
  void linesAreThoseThatTheProducerCounted(String name) throws IOException {
    Ratio lines = Covbridge.read(Fixtures.report(name)).totals().lines();

    assertThat(Files.readString(Fixtures.report(name)))
        .contains(
            "lines-valid=\"" + lines.total() + "\"", "lines-covered=\"" + lines.covered() + "\"");
  }

  @Test
  void nycsTwoReportsOfOneRunAgree() throws IOException {
    Report xml =
        Covbridge.loader().mapPath("/project/js", "").load(Fixtures.report("js/nyc/cobertura.xml"));
    Report lcov = Covbridge.read(Fixtures.report("js/nyc/lcov.info"));

    assertThat(Facts.lines(xml)).isEqualTo(Facts.lines(lcov));
    assertThat(Facts.of(Feature.FUNCTIONS, xml)).isEqualTo(Facts.of(Feature.FUNCTIONS, lcov));
  }

  @Test
  void repeatsOfALineAreDifferentCounters() throws IOException {
    FileCoverage file =
        lines(
                "<line number='3' hits='1' branch='True' condition-coverage='50% (1/2)'/><line number='3' hits='2.0' condition-coverage='(2/2)'/>")
            .file();

    assertThat(file.lines()).hasToString("{3=3}");
    assertThat(file.totals().branches()).isEqualTo(new Ratio(3, 4));
  }

  @ParameterizedTest
  @CsvSource({"A,2,2", "B,3,4"})
  void aClassThatComesAgainIsTheSameCodeAndAnotherClassIsNot(String name, int taken, int total)
      throws IOException {
    String template =
        "<class name='%s' filename='a.c'><lines><line number='1' hits='1' condition-coverage='(%d/2)'/></lines></class>";

    FileCoverage file =
        Loaded.from(document(template.formatted("A", 1) + template.formatted(name, 2))).file();

    assertThat(file.lines()).hasToString("{1=2}");
    assertThat(file.totals().branches()).isEqualTo(new Ratio(taken, total));
  }

  @Test
  void aMethodsLinesCountOnceAndOnlyWhereTheyAreNoDeclaration() throws IOException {
    FileCoverage file =
        Loaded.from(
                document(
                    """
        <class name='A' filename='a.c'><methods>
          <method name='f' signature='int'><lines><line number='2' hits='4'/><line number='1' hits='5'/></lines></method>
          <method name='g' signature='()V' hits='7'><lines><line number='8' hits='7'/></lines></method>
        </methods><lines><line number='1' hits='5'/></lines></class>
        <class name='B' filename='a.c'><methods>
          <method name='h' signature='()'><lines><line number='20' hits='0'/></lines></method>
        </methods></class>
        """))
            .file();

    assertThat(file.lines()).hasToString("{1=5, 2=4, 20=0}");
    assertThat(file.functions()).hasToString("[A.f(int)@1=5, A.g@8=7, B.h()@20=0]");
  }

  @Test
  void grcovsConditionsAreOneBranchEach() throws IOException {
    assertThat(
            lines(
                    "<line number='1' hits='1' branch='true'><conditions><condition coverage='1'/><condition coverage='0'/></conditions></line>")
                .file()
                .totals()
                .branches())
        .isEqualTo(new Ratio(1, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<line number='1' hits='1' branch='true' condition-coverage='50%'><conditions><condition coverage='50%'/></conditions></line> | DROPPED_RECORD",
        "<line number='0' hits='1'/> | DROPPED_RECORD",
        "<line number='1' hits='-4'/> | NEGATIVE_COUNT",
        "<line number='1' hits='1' condition-coverage='(3/2)'/> | INEXACT_COUNT"
      })
  void whatIsChangedOrDroppedWarns(String line, Kind kind) throws IOException {
    assertThat(lines(line).kinds()).containsExactly(kind);
  }

  @Test
  void missingLinesClassesAndMethodLinesWarn() throws IOException {
    assertThat(
            Loaded.from(document(ONE_LINE).replace("<coverage>", "<coverage lines-valid='9'>"))
                .said())
        .contains("lines-valid says 9");
    assertThat(Loaded.from("<coverage/>").kinds()).containsExactly(Kind.EMPTY_INPUT);
    assertThat(
            Loaded.from(
                    document("<class filename='a'><methods><method name='f'/></methods></class>"))
                .said())
        .contains("dropped method \"f\"");
  }

  @ParameterizedTest
  @CsvSource({
    "/src/,/src/a.c",
    "C:,C:/a.c",
    "C:\\x\\y,C:/x/y/a.c",
    ".,a.c",
    "--source,a.c",
    "' ',a.c"
  })
  void aSourceIsJoinedToTheFilenameEvenWhenItComesLast(String source, String path)
      throws IOException {
    assertThat(Loaded.from(withSources(source)).paths()).containsExactly(path);
  }

  @Test
  void amongSeveralSourcesTheOneThatHoldsTheFileWins(@TempDir Path root) throws IOException {
    ReportLoader loader = Covbridge.loader().sources(Sources.under(root));
    byte[] xml = withSources("x", "y").getBytes(UTF_8);
    assertThat(Loaded.from(loader, xml).said()).contains("under none");

    Files.createFile(Files.createDirectory(root.resolve("y")).resolve("a.c"));
    assertThat(Loaded.from(loader, xml).paths()).containsExactly("y/a.c");

    Files.createFile(Files.createDirectory(root.resolve("x")).resolve("a.c"));
    assertThat(Loaded.from(loader, xml).said()).contains("under several");
  }

  @Test
  void oneFileOfTheRootDoesNotSplitAReportOfSeveralSources(@TempDir Path root) throws IOException {
    for (String path : new String[] {"x/a.c", "cart/x/a.c", "cart/y/b.c"}) {
      Files.createDirectories(root.resolve(path).getParent());
      Files.writeString(root.resolve(path), "code");
    }
    String xml = withSources("x", "y").replace(ONE_LINE, ONE_LINE + ONE_LINE.replace("a.c", "b.c"));

    Loaded loaded =
        Loaded.from(Covbridge.loader().sources(Sources.under(root)), xml.getBytes(UTF_8));

    assertThat(loaded.paths()).containsExactly("cart/x/a.c", "cart/y/b.c");
    assertThat(loaded.diagnostics()).isEmpty();
  }

  @Test
  void noDtdOrEntityIsLoaded(@TempDir Path folder) throws IOException {
    Path dtd = Files.writeString(folder.resolve("broken.dtd"), "not a DTD <");
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");

    assertThat(
            Loaded.from("<!DOCTYPE coverage SYSTEM '" + dtd.toUri() + "'>" + document(ONE_LINE))
                .paths())
        .containsExactly("a.c");
    assertThat(
            errorOf(
                    "<!DOCTYPE coverage [<!ENTITY e SYSTEM '"
                        + secret.toUri()
                        + "'>]>"
                        + withSources("&e;"))
                .message())
        .contains("Undeclared general entity");
  }

  @Test
  void aDeclaredEncodingIsHonoured() throws IOException {
    String xml =
        "<?xml version='1.0' encoding='%s'?>" + document(ONE_LINE.replace("a.c", "\u00e9.c"));

    assertThat(
            Loaded.from(Covbridge.loader(), xml.formatted("ISO-8859-1").getBytes(ISO_8859_1))
                .paths())
        .containsExactly("\u00e9.c");
    assertThat(errorOf(xml.formatted("runes")).message()).contains("unknown encoding");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<class name='A'/> | a <class> has no filename",
        "<class filename='a&b'/> | not well-formed XML",
        "<class filename='a'><lines><line hits='1'/></lines></class> | a <line> has no number",
        "<class filename='a'><lines><line number='1'/></lines></class> | a <line> has no hits",
        "<class filename='a'><lines><line number='x' hits='1'/></lines></class> | expected a line number",
        "<class filename='a'><lines><line number='1' hits='x'/></lines></class> | expected an execution count",
        "<class filename='a'><line number='1' hits='1'/></class> | a <line> lies outside <lines>",
        "<class filename='a'><other><lines/></other></class> | <lines> lies neither",
        "<line number='1' hits='1'/> | not Cobertura XML"
      })
  void aFaultIsAnErrorAtItsLineAndColumn(String classes, String message) {
    assertThat(errorOf(document(classes)).toString())
        .matches("input:2:[0-9]+: .*")
        .contains(message);
  }

  @Test
  void goingPastALimitNamesIt() {
    assertThat(
            errorOf(() -> lines("<line number='1' hits='1' condition-coverage='(0/999999999)'/>"))
                .message())
        .contains("BRANCHES_PER_LINE");
    assertThat(errorOf(document("<a>".repeat(2000))).message()).contains("NESTING_DEPTH");
    assertThat(errorOf(document("<class filename='" + "a".repeat(5 << 20) + "'/>")).message())
        .contains("RECORD_LENGTH");
  }

  @Test
  void branchesThatOnlyAMethodsCopyOfALineHasAreKept() throws IOException {
    FileCoverage file =
        Loaded.from(
                """
    <coverage><packages><package><classes><class name="a" filename="a.c">
    <methods><method name="f"><lines>
    <line number="1" hits="1" branch="true" condition-coverage="50% (1/2)"/><line number="2" hits="1"/>
    </lines></method></methods>
    <lines><line number="1" hits="1"/><line number="2" hits="1"/></lines>
    </class></classes></package></packages></coverage>
    """)
            .file();

    assertThat(file.lines()).hasToString("{1=1, 2=1}");
    assertThat(file.totals().branches()).hasToString("1/2");
  }

  @Test
  void totalsAboveWhatIsListedAreSaidThoughMethodsRepeatTheirLines() throws IOException {
    String twoLines =
        "<lines><line number='8' hits='1'/><line number='9' hits='1' branch='true' condition-coverage='50% (1/2)'/></lines>";
    String report =
        document(
            "<class name='A' filename='a.php'><methods><method name='f'>"
                + twoLines
                + "</method></methods>"
                + twoLines
                + "</class>");

    assertThat(
            Loaded.from(
                    report.replace("<coverage>", "<coverage lines-valid='3' branches-valid='6'>"))
                .said())
        .contains(
            "lines-valid says 3 but only 2 lines are listed",
            "its totals count 4 branches that it does not list");
    assertThat(
            Loaded.from(
                    report.replace("<coverage>", "<coverage lines-valid='2' branches-valid='2'>"))
                .diagnostics())
        .isEmpty();
  }
}
