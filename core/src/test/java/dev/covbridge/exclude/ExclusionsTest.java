package dev.covbridge.exclude;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Feature;
import dev.covbridge.io.Parallelism;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Exclusion;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Ratio;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.RandomReports;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExclusionsTest {
  private static Marked risky(String path, String line) {
    Marked marked = new Marked(path, line);
    marked.file.countedBranches(
        Branches.builder()
            .block(1)
            .add(3)
            .flag(BranchFlag.FALLTHROUGH)
            .add(0)
            .flag(BranchFlag.THROW)
            .add(3)
            .flag(BranchFlag.FALLTHROUGH)
            .add(0)
            .build());
    return marked;
  }

  @Test
  void gcovrDropsTheThrowAndLcovThePair() throws IOException {
    assertThat(risky("a.cpp", "x").apply(Exclusions.builder().throwBranches()).totals().branches())
        .isEqualTo(new Ratio(2, 3));
    assertThat(risky("a.cpp", "LCOV_EXCL_EXCEPTION_BR_LINE").apply(Markers.defaults()).branches())
        .hasToString("[1:[3, 0]]");
    Branches filtered =
        risky("a.cpp", "x").apply(Exclusions.builder().filter(NoiseFilter.EXCEPTION)).branches();
    assertThat(filtered.size()).isEqualTo(4);
    assertThat(filtered.ratio()).isEqualTo(new Ratio(1, 2));
  }

  @Test
  void anInputWithoutThrowFlagsWarns() throws IOException {
    Marked marked = new Marked("a.cpp", "x");
    marked.file.addBranches(1, 1, 0);

    assertThat(marked.apply(Exclusions.builder().throwBranches()).branches().size()).isEqualTo(2);
    assertThat(marked.warnings())
        .singleElement()
        .asString()
        .contains("does not flag throw branches");
  }

  @Test
  void aFunctionIsExcludedByEitherNameAndItsEndIsGuessedWithAWarning() throws IOException {
    Marked marked = new Marked("a.cpp", "a", "b", "c", "d", "e", "f", "g");
    marked
        .file
        .addFunction("debug_a", 1, 1)
        .addFunction("keep", 3, 1)
        .addFunction(FunctionCoverage.of("_Z1b", 4, 1).withReadableName("debug()").withEndLine(6))
        .addFunction("nested", 5, 1);

    FileCoverage result = marked.apply(Exclusions.builder().function(Pattern.compile("debug")));

    assertThat(marked.gone(result)).isEqualTo("[1-2, 4-6]");
    assertThat(result.functions()).hasToString("[keep@3=1]");
    assertThat(marked.warnings()).singleElement().asString().endsWith("taken to end on line 2");
  }

  @Test
  void theAuditHasEachMarkersLinesReasonAndHits() throws IOException {
    Marked marked =
        new Marked(
            "a.c",
            "/* LCOV_EXCL_START: needs a full disk */ x",
            "a",
            "/* LCOV_EXCL_STOP */",
            "/* LCOV_EXCL_BR_LINE */");
    marked.file.addLine(1, 2).addLine(2, 3).addBranches(4, -1, -1).addLine(9, 0);

    FileCoverage result =
        marked.apply(Exclusions.builder().markers(Markers.defaults()).requireReason().warnOfHits());

    assertThat(result.exclusions())
        .extracting(Exclusion::toString, Exclusion::hits)
        .containsExactly(
            tuple("1-2 LCOV_EXCL_START: needs a full disk", 5L), tuple("4 LCOV_EXCL_BR_LINE", 0L));
    assertThat(result.excluded().lines()).isEqualTo(new Ratio(2, 2));
    assertThat(marked.said)
        .extracting(Diagnostic::kind)
        .containsExactly(
            Kind.SOURCE_MISMATCH, Kind.MISSING_REASON, Kind.EXCLUDED_CODE_RAN, Kind.EXCLUDED);
  }

  @Test
  void sourcesThatWereNotScannedAreCounted() throws IOException {
    Report report =
        Report.of(FileCoverage.builder("gone.c").build(), FileCoverage.builder("/usr/a.h").build());
    Exclusions.Builder rules = Exclusions.builder().markers(Markers.defaults());
    Sources unreadable =
        path -> {
          throw new AccessDeniedException(path);
        };
    List<Diagnostic> said = new ArrayList<>();

    assertThat(rules.build().apply(report, Sources.under(Path.of("/project")), said::add))
        .isEqualTo(report);
    assertThat(said)
        .hasToString(
            "[excluded nothing; 2 of 2 sources not scanned (1 missing, 1 outside the source roots)]");
    rules
        .warnOfMissingSources()
        .build()
        .apply(report, Sources.under(Path.of("/project")), said::add);
    assertThat(said.get(1))
        .hasToString("gone.c: the source is missing, so its markers were not applied");
    rules.build().apply(report, unreadable, said::add);
    assertThat(said.get(3).message()).endsWith("permission denied");
    assertThat(unreadable.exists("a")).isFalse();
  }

  @Property(tries = 2000, seed = "1")
  void isIdempotentAndNeverAddsAnItemOrChangesACount(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> choices =
        List.of(
            "a;",
            "a;",
            "if (a) {",
            "}",
            "}",
            "",
            "f() {}",
            "LCOV_EXCL_LINE",
            "LCOV_EXCL_BR_LINE",
            "LCOV_EXCL_START",
            "LCOV_EXCL_STOP",
            "LCOV_EXCL_STOP",
            "LCOV_UNREACHABLE_LINE",
            "LCOV_EXCL_EXCEPTION_BR_LINE",
            "GCOVR_EXCL_FUNCTION",
            "GCOVR_EXCL_BR_WITHOUT_HIT: 1/2");
    byte[] source =
        Stream.generate(() -> choices.get(random.nextInt(choices.size())))
            .limit(22)
            .collect(joining("\n"))
            .getBytes(UTF_8);
    Exclusions.Builder builder =
        Exclusions.builder().markers(Markers.defaults()).function(Pattern.compile("_Z"));
    Arrays.stream(NoiseFilter.values())
        .filter(filter -> random.nextBoolean())
        .forEach(builder::filter);
    Exclusions rules = (random.nextBoolean() ? builder.throwBranches() : builder).build();
    Report report = RandomReports.any(seed);

    Report once = rules.apply(report, path -> Optional.of(source), said -> {});

    assertThat(rules.apply(once, path -> Optional.of(source), Parallelism.of(3), said -> {}))
        .as("%s on %s", rules.filters, new String(source, UTF_8).lines().toList())
        .isEqualTo(once);
    assertThat(Facts.lines(report)).containsAll(Facts.lines(once));
    for (Feature feature : List.of(Feature.FUNCTIONS, Feature.BRANCH_COUNTS, Feature.MCDC)) {
      assertThat(Facts.of(feature, report)).containsAll(Facts.of(feature, once));
    }
    assertThat(once.totals().plus(once.excluded())).isEqualTo(report.totals());
  }

  @Test
  void aSourceThatCannotBeReadIsNotCalledMissing() throws IOException {
    Sources tooLarge =
        path -> {
          throw new IOException("larger than 256 MiB");
        };
    List<Diagnostic> said = new ArrayList<>();

    var unused =
        Exclusions.builder()
            .markers(Markers.defaults())
            .build()
            .apply(
                Report.of(FileCoverage.builder("a.c").addLine(1, 1).build()), tooLarge, said::add);

    assertThat(said)
        .extracting(Diagnostic::message)
        .containsExactlyInAnyOrder(
            "the source cannot be read, so its markers were not applied: larger than 256 MiB",
            "excluded nothing; 1 of 1 source not scanned (1 unreadable)");
  }
}
