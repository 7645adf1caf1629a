package dev.covbridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.Formats;
import dev.covbridge.io.FoundInput;
import dev.covbridge.io.Input;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Loaded;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which reports of a folder count, and which paths of several reports are in doubt. */
class JoiningTest {
  @TempDir Path root;
  private final List<FileCoverage> records = new ArrayList<>();

  /** A file in this format has its ID and the index of one of the test's records. */
  private final class Indexed extends ToyFormat {
    private final String id;

    Indexed(String id) {
      this.id = id;
    }

    @Override
    public String id() {
      return id;
    }

    @Override
    public boolean recognizes(String head) {
      return head.startsWith(id + " ");
    }

    @Override
    public boolean givesWay() {
      return id.equals("late");
    }

    @Override
    public FormatReader newReader() {
      return (in, context) -> {
        String index = new String(in.readAllBytes(), StandardCharsets.UTF_8).substring(id.length());
        context.add(records.get((int) context.count(index.strip(), 1, "")));
      };
    }
  }

  private ReportLoader loader() {
    Formats formats =
        Formats.installed()
            .with(new Indexed("one"))
            .with(new Indexed("two"))
            .with(new Indexed("late"));
    return Covbridge.loader().formats(formats).sources(Sources.under(root));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  private void report(String name, String format, FileCoverage.Builder file) throws IOException {
    write("out/" + name, format + " " + records.size());
    records.add(file.build());
  }

  private Loaded search() throws IOException {
    return Loaded.from(loader(), List.of(Input.of(root.resolve("out"))));
  }

  private static FileCoverage.Builder lines(String path) {
    return FileCoverage.builder(path).addLine(1, 2).addLine(2, 0);
  }

  private static FileCoverage.Builder run() {
    return lines("src/a.c").addBranches(1, 2, 0).addFunction("f", 1, 2);
  }

  private static BranchTallies taken(int taken, int total) {
    return BranchTallies.builder().add(1, taken, total).build();
  }

  private static Named<UnaryOperator<FileCoverage.Builder>> with(
      String what, UnaryOperator<FileCoverage.Builder> change) {
    return Named.of(what, change);
  }

  static Stream<Named<UnaryOperator<FileCoverage.Builder>>> sameRuns() {
    return Stream.of(
        with("only lines", file -> file),
        with("branches as a tally", file -> file.talliedBranches(taken(1, 2))),
        with("its own idea of branches", file -> file.talliedBranches(taken(1, 4))),
        with("other names", file -> file.addFunction("f()", 1, 2)),
        with("no counts", file -> file.ranOrNot(true).addLine(1, 5)),
        with("a longer path", file -> file.path("/ci/src/a.c")));
  }

  @ParameterizedTest
  @MethodSource("sameRuns")
  void aRunInAPoorerFormatIsLeftOut(UnaryOperator<FileCoverage.Builder> change) throws IOException {
    report("a", "two", change.apply(lines("src/a.c")));
    report("b", "one", run());

    Loaded loaded = search();

    assertThat(loaded.report().files()).containsExactly(run().build());
    assertThat(loaded.kinds()).containsExactly(Kind.SKIPPED_FILES);
  }

  static Stream<Named<UnaryOperator<FileCoverage.Builder>>> otherRuns() {
    return Stream.of(
        with("other counts", file -> file.addLine(1, 1)),
        with("more branches taken", file -> file.talliedBranches(taken(2, 2))),
        with("the other branch taken", file -> file.addBranches(1, 0, 2)),
        with("a function that did not run", file -> file.addFunction("f", 1, 0)),
        with("another folder", file -> file.path("lib/a.c")));
  }

  @ParameterizedTest
  @MethodSource("otherRuns")
  void anotherRunOnTheSameLinesCounts(UnaryOperator<FileCoverage.Builder> change)
      throws IOException {
    report("a", "two", change.apply(lines("src/a.c")));
    report("b", "one", run());

    assertThat(search().said()).doesNotContain("left out");
  }

  @Test
  void reportsOfWhichNeitherHoldsAllBothCount() throws IOException {
    report("a", "one", lines("a.c").addFunction("f", 1, 2));
    report("b", "two", lines("a.c").talliedBranches(taken(1, 2)));

    assertThat(Facts.lines(search().report())).containsExactly("a.c:1=4", "a.c:2=0");
  }

  @ParameterizedTest
  @CsvSource({"copy/README, 1", "copy/package.json, 2"})
  void aCopyOfASourceIsOfTheSameRunUnlessItIsAProjects(String marker, int files)
      throws IOException {
    for (String name : List.of("src/a.c", "copy/src/a.c", marker)) {
      write(name, "code\ncode\n");
    }
    report("a", "one", run());
    report("two/b", "two", lines("copy/src/a.c"));

    assertThat(search().paths()).hasSize(files);
  }

  @Test
  void aGlobReadsARunTwiceAndSaysSo() throws IOException {
    report("a", "one", run());
    report("b", "two", run());

    assertThat(Loaded.from(loader(), List.of(Input.matching(root + "/out/*"))).kinds())
        .containsExactly(Kind.REPEATED_RUN);
  }

  @Test
  void aFolderOfLargeShardsIsNotComparedAndWarnsOfARepeat() throws IOException {
    FileCoverage.Builder large = FileCoverage.builder("a.c");
    for (int line = 1; line <= 80_000; line++) {
      large.addLine(line, 1);
    }
    for (int shard = 0; shard < 14; shard++) {
      report("shard" + shard, shard == 0 ? "two" : "one", large);
    }

    Loaded loaded = search();

    assertThat(loaded.report().files().get(0).lineCount(1)).hasValue(14);
    assertThat(loaded.said()).contains("seems the same run");
    assertThat(loaded.kinds()).containsExactly(Kind.MERGE_CONFLICT);
  }

  @Test
  void aBrokenReportThatASearchSkipsIsToldToTheGates() throws IOException {
    report("a", "one", run());
    write("out/b", "late x");
    Map<String, List<Input>> folder = Map.of("", List.of(Input.of(root.resolve("out"))));

    assertThat(search().kinds()).containsExactly(Kind.SKIPPED_ERROR);
    assertThat(loader().loadEach(folder).brokenReports()).containsExactly(root + "/out/b");
    assertThat(loader().keepGoing(true).loadEach(folder).brokenReports()).isEmpty();
    assertThatThrownBy(() -> loader().loadInputs(List.of(Input.matching(root + "/out/*"))))
        .hasMessageContaining("out/b");
  }

  @ParameterizedTest
  @CsvSource({
    "a.js, total, 9, false, false",
    "a.js, total, 40, false, true",
    "a.js, round, 8, false, true",
    "a.js, total, 9, true, true",
    "a.h, round, 8, false, false"
  })
  void aPathWhoseReportsShareNoFunctionIsInDoubt(
      String path, String name, int start, boolean generated, boolean warns) throws IOException {
    UnaryOperator<FunctionCoverage> mark =
        function -> generated ? function.asAnonymous(0) : function;
    report("a", "one", lines(path).addFunction(mark.apply(FunctionCoverage.of("total", 8, 1))));
    report(
        "b",
        "one",
        lines(path).addLine(3, 1).addFunction(mark.apply(FunctionCoverage.of(name, start, 1))));

    assertThat(search().kinds().contains(Kind.SHARED_PATH)).isEqualTo(warns);
  }

  @Test
  void aLibraryBesideFilesThatAreHereDoesNotMakeTheReportUnplaced() throws IOException {
    write("a.py", "code");
    write("out/r", "both");
    ToyFormat both =
        new ToyFormat() {
          @Override
          public String id() {
            return "both";
          }

          @Override
          public FormatReader newReader() {
            return (in, context) -> {
              context.add(lines(root.resolve("a.py").toString()).build());
              context.add(lines("/usr/lib/os.py").build());
            };
          }
        };
    List<FoundInput> found = new ArrayList<>();

    loader()
        .formats(Formats.installed().with(both))
        .format("both")
        .onInput(found::add)
        .load(root.resolve("out/r"));

    assertThat(found).extracting(FoundInput::reason).containsExactly("it was named");
  }

  @Test
  void aProjectInAHiddenFolderIsFoundByItsName() throws IOException {
    write(".github/actions/lint/package.json", "{}");
    write(".github/actions/lint/a.js", "code\ncode\n");
    report("coverage-lint", "one", lines("a.js"));

    assertThat(search().paths()).containsExactly(".github/actions/lint/a.js");
  }

  @Test
  void aReportThatIsNamedAfterAnotherProjectIsInDoubt() throws IOException {
    for (String path : List.of("app/package.json", "app/a.js", "cart/package.json", "cart/a.js")) {
      write("packages/" + path, "code\ncode\n");
    }
    report("coverage-cart", "one", lines("/app/a.js"));

    assertThat(search().kinds()).contains(Kind.SHARED_PATH);
    assertThat(search().said()).contains("named after packages/cart", "/app is packages/app");
  }

  @ParameterizedTest
  @CsvSource({"cart/a.js, true", "cart/b.js, false"})
  void aFileOfTheRootIsInDoubtOnlyIfAPackageHasItsPathToo(String other, boolean warns)
      throws IOException {
    write("a.js", "code");
    write(other, "code");
    report("a", "one", lines("a.js").addFunction("total", 1, 1));
    report("b", "one", lines("a.js").addLine(3, 1).addFunction("round", 1, 1));

    assertThat(search().kinds().contains(Kind.SHARED_PATH)).isEqualTo(warns);
  }
}
