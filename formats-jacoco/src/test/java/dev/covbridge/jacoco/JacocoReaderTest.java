package dev.covbridge.jacoco;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JacocoReaderTest {
  private static String inPackage(String content) {
    return "<report name='r'><package name='shop'>\n" + content + "</package></report>";
  }

  private static String inFile(String lines) {
    return inPackage("<sourcefile name='Cart.java'>" + lines + "</sourcefile>");
  }

  private static List<String> functions(Loaded loaded) {
    return loaded.file().functions().stream()
        .map(
            f ->
                f.name()
                    + " at "
                    + (f.hasKnownStart() ? "" : "~")
                    + f.startLine()
                    + "="
                    + f.count())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(chars = {'"', '\''})
  void aMethodKnowsItsNumberOfLinesAndWhetherItIsALambda(char quote) throws IOException {
    String method =
        "<method name='%s' desc='()V' line='7'><counter type='LINE' missed='1' covered='2'/></method>";
    String classes =
        "<class name='shop/Cart'>"
            + method.formatted("add")
            + method.formatted("lambda$add$0")
            + "</class><class name='shop/Cart$1'>"
            + method.formatted("run")
            + "</class><class name='shop/Cart$Item'>"
            + method.formatted("run")
            + "</class><sourcefile name='Cart.java'><line nr='7' mi='0' ci='1'/></sourcefile>";

    assertThat(Loaded.from(inPackage(classes).replace('\'', quote)).file().functions())
        .allMatch(function -> function.lineTotal().getAsInt() == 3)
        .filteredOn(function -> function.anonymousAt().isPresent())
        .hasToString("[Cart$1.run()V@7=1, Cart.lambda$add$0()V@7=1]");
  }

  @ParameterizedTest
  @ValueSource(chars = {'"', '\''})
  void aLineRanIfAnyOfItsInstructionsDid(char quote) throws IOException {
    String lines =
        """
        <line nr="3" mi="0" ci="6" mb="0" cb="0"/>
        <line nr="4" mi="4" ci="3" mb="3" cb="1"/>
        <line nr="5" mi="2" ci="0" mb="2" cb="0"/>
        <line nr="6" mi="1"/>
        <line nr="7" ci="1" cb="2"/>
        <line nr="8" mi="0" ci="5000000000" mb="0" cb="0"/>
        <counter type="LINE" missed="9" covered="9"/>
        """;

    FileCoverage file = Loaded.from(inFile(lines.replace('"', quote))).file();

    assertThat(file.lines()).hasToString("{3=1, 4=1, 5=0, 6=0, 7=1, 8=1}");
    assertThat(file.talliedBranches())
        .isEqualTo(BranchTallies.builder().add(4, 1, 4).add(5, 0, 2).add(7, 2, 2).build());
    assertThat(file.isRanOrNot()).isTrue();
  }

  @Test
  void aRepeatedLineRanOnceAndHasTheBranchesOfBoth() throws IOException {
    FileCoverage file =
        Loaded.from(inFile("<line nr='3' ci='2' mb='1' cb='1'/><line nr='3' ci='1' cb='2'/>"))
            .file();

    assertThat(file.lines()).hasToString("{3=1}");
    assertThat(file.totals().branches()).isEqualTo(new Ratio(3, 4));
  }

  @Test
  void aLineWithoutAPlaceOrInstructionsIsDroppedWithAWarning() throws IOException {
    Loaded loaded =
        Loaded.from(
            inFile(
                """
                <line nr="0" mi="0" ci="1" mb="0" cb="0"/>
                <line nr="2" mb="1" cb="1"/>
                <line nr="3" ci="1"/>
                """));

    assertThat(loaded.file().lines()).hasToString("{3=1}");
    assertThat(loaded.said()).contains("there is no line 0", "whether line 2 ran");
  }

  @ParameterizedTest
  @ValueSource(chars = {'"', '\''})
  void aMethodRanIfOneOfItsCountersOfCodeSaysSo(char quote) throws IOException {
    String content =
        """
        <class name="shop/Cart$Item" sourcefilename="Cart.java">
          <method name="weight" desc="()I" line="5">
            <counter type="INSTRUCTION" missed="2" covered="0"/>
            <counter type="COMPLEXITY" missed="0" covered="1"/>
          </method>
          <method name="&lt;init&gt;" desc="()V" line="4">
            <counter type="METHOD" missed="0" covered="1"/>
          </method>
          <method name="kover" desc="()V"><counter type="LINE" covered="2"/><other/></method>
          <method name="bare" desc="" line="6"><counter type="CLASS" missed="0" covered="1"/></method>
        </class>
        <sourcefile name="Cart.java"><line nr="3" ci="1"/></sourcefile>
        """;

    assertThat(functions(Loaded.from(inPackage(content.replace('"', quote)))))
        .containsExactly(
            "Cart$Item.kover()V at ~3=1",
            "Cart$Item.<init>()V at 4=1",
            "Cart$Item.weight()I at 5=0",
            "bare at 6=0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cart.xml", "tax.xml", "aggregate.xml"})
  void theShortcutsForJacocosSpellingReadWhatTheParserReads(String name) throws IOException {
    String real = Files.readString(Fixtures.checkout().resolve("testdata/java-reports/" + name));

    assertThat(Loaded.from(real)).isEqualTo(Loaded.from(real.replace('"', '\'')));
  }

  @Test
  void escapesAndOtherLettersInAMethodAreDecoded() throws IOException {
    String content =
        """
        <class name="shop/Cart">
          <method name="&lt;clinit&gt;" desc="()V" line="1"></method>
          <method name="gr\u00fcn" desc="()V" line="2"></method>
          <method name="f" desc="(L&#65;;)V" line="3"></method>
        </class>
        <sourcefile name="Cart.java"><line nr="3" ci="1"/></sourcefile>
        """;

    assertThat(functions(Loaded.from(inPackage(content))))
        .containsExactly(
            "Cart.<clinit>()V at 1=0", "Cart.gr\u00fcn()V at 2=0", "Cart.f(LA;)V at 3=0");
  }

  @Test
  void aClassThatNamesNoFileBelongsToThatOfItsOutermostClass() throws IOException {
    Loaded loaded =
        Loaded.from(
            inPackage(
                """
                <class name="shop/Cart$1"><method name="run" desc="()V" line="3"/></class>
                <class name="shop/Tax"><method name="rate" desc="()I" line="3"/></class>
                <class name="shop/Bare" sourcefilename="Bare.java"><method name="f" desc="()V"/></class>
                <sourcefile name="Cart.java"><line nr="3" mi="1"/></sourcefile>
                <sourcefile name="Bare.java"/>
                """));

    assertThat(functions(loaded)).containsExactly("Cart$1.run()V at 3=0");
    assertThat(loaded.said()).contains("dropped 2 methods", "javac -g");
  }

  @Test
  void totalsAboveWhatIsListedAreNoted() throws IOException {
    Loaded loaded =
        Loaded.from(
            """
            <report name="r">
              <package name="shop">
                <sourcefile name="Cart.java"><line nr="3" ci="1" mb="1" cb="1"/></sourcefile>
              </package>
              <counter type="BRANCH" missed="4" covered="2"/>
              <counter type="METHOD" missed="?" covered="3"/>
            </report>
            """);

    assertThat(loaded.said()).contains("count 4 branches that", "count 3 functions that");
  }

  @Test
  void aReportWithoutLinesIsEmptyWithAWarning() throws IOException {
    assertThat(Loaded.from(inFile("")).kinds()).containsExactly(Kind.EMPTY_INPUT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <sourcefile name='B'><line ci='1'/></sourcefile>        | a <line> has no nr
          <sourcefile name='B'><line nr='1' ci='x'/></sourcefile> | expected a number as ci
          <sourcefile><line nr='1' ci='1'/></sourcefile>          | a <sourcefile> has no name
          <class><method desc='()V'/></class>                     | a <method> has no name
          <class><method name='f' line='x'/></class>              | expected a whole number as line
          <class><method name='f'><counter type='LINE' covered='x'/></method></class> | as covered
          <line nr='1' ci='1'/>                                   | lies directly in a <package>
          </package><sourcefile name='B'/><package name='shop'>   | lies outside every <package>
          """)
  void aBadRecordIsAnErrorThatKeepGoingSkips(String record, String message) throws IOException {
    String report = inPackage(record + "<sourcefile name='A'><line nr='1' ci='1'/></sourcefile>");

    assertThat(Loaded.errorOf(report).toString()).startsWith("input:2:").contains(message);
    assertThat(Loaded.from(Covbridge.loader().keepGoing(true), report.getBytes(UTF_8)).paths())
        .containsExactly("shop/A");
  }

  @Test
  void limitsAreEnforced() {
    assertExceeds("BRANCHES_PER_LINE", inFile("<line nr='1' ci='1' mb='100000' cb='1'/>"));
    assertExceeds("BRANCHES_PER_LINE", inFile("<line nr='1' ci='1' mb='9e18' cb='9e18'/>"));
    assertExceeds("BRANCHES_PER_LINE", inFile("<line nr='1' ci='1' mb='60000'/>".repeat(2)));
    assertExceeds(
        "IMPLIED_ITEMS",
        inPackage("<sourcefile name='A'><line nr='1' ci='1' mb='99999'/></sourcefile>".repeat(21)));
    assertExceeds("NESTING_DEPTH", "<report><package/>" + "<group>".repeat(1001));
    assertExceeds("RECORD_LENGTH", inPackage("<class name='" + "x".repeat(5 << 20) + "'/>"));
  }

  private static void assertExceeds(String limit, String report) {
    assertThat(Loaded.errorOf(report).message()).contains("(limit " + limit + ")");
  }

  @Test
  void aClassLiesInTheFileNamedLikeTheLongestStartOfItsName() throws IOException {
    String type = "<class name='shop/%s'><method name='%s' line='3'/></class>";
    String source = "<sourcefile name='%s.java'><line nr='3' mi='1'/></sourcefile>";

    Loaded loaded =
        Loaded.from(
            inPackage(
                type.formatted("Pay$1", "a")
                    + type.formatted("Pay$Gate", "b")
                    + type.formatted("Pay$Gate$Key", "c")
                    + source.formatted("Pay")
                    + source.formatted("Pay$Gate")));

    assertThat(loaded.paths()).containsExactly("shop/Pay$Gate.java", "shop/Pay.java");
    assertThat(loaded.report().files())
        .extracting(file -> file.functions().size())
        .containsExactly(2, 1);
  }

  @ParameterizedTest
  @CsvSource({"3, 2, true", "1, 0, true", "0, 1, false"})
  void aLineCounterThatDiffersFromTheLinesIsNoted(int missed, int covered, boolean differs)
      throws IOException {
    String counter = "<counter type='LINE' missed='%d' covered='%d'/>".formatted(missed, covered);

    Loaded loaded =
        Loaded.from(inFile("<line nr='3' ci='1'/>").replace("</report>", counter + "</report>"));

    String note =
        "says %d of %d lines ran, but it lists 1 of 1".formatted(covered, missed + covered);
    assertThat(loaded.said().contains(note)).isEqualTo(differs);
  }
}
