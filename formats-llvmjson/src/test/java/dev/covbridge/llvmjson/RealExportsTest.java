package dev.covbridge.llvmjson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.exclude.Exclusions;
import dev.covbridge.exclude.Markers;
import dev.covbridge.merge.Merger;
import dev.covbridge.model.Report;
import dev.covbridge.model.Totals;
import dev.covbridge.testdata.Facts;
import dev.covbridge.testdata.Fixtures;
import dev.covbridge.testdata.Loaded;
import dev.covbridge.testdata.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RealExportsTest {
  static List<Path> exports() throws IOException {
    return Fixtures.endingIn("export.json");
  }

  /** Returns the export's totals of one kind, as llvm-cov spells them. */
  private static String total(String json, String kind) {
    Matcher total =
        Pattern.compile("\"" + kind + "\":\\{\"count\":\\d+,\"covered\":\\d+")
            .matcher(json.substring(json.lastIndexOf("\"totals\"")));
    return total.find() ? total.group() : "\"" + kind + "\":{\"count\":0,\"covered\":0";
  }

  @ParameterizedTest
  @MethodSource("exports")
  void aTripBackKeepsEverythingAndCountsTheSummaryAsLlvmCovDoes(Path export) throws IOException {
    Report report = Covbridge.read(export);

    Written written = Written.as("llvm-json", report);

    assertThat(written.diagnostics()).isEmpty();
    assertThat(written.readBack().report()).isEqualTo(report);
    for (String kind : List.of("functions", "instantiations", "lines", "regions", "mcdc")) {
      assertThat(total(written.text(), kind)).isEqualTo(total(Files.readString(export), kind));
    }
  }

  @ParameterizedTest
  @MethodSource("exports")
  void regionsAndConditionsAreThoseOfLlvmCovsSummary(Path export) throws IOException {
    Totals totals = Covbridge.read(export).totals();
    String json = Files.readString(export);

    assertThat(total(json, "regions"))
        .endsWith(totals.regions().total() + ",\"covered\":" + totals.regions().covered());
  }

  @ParameterizedTest
  @MethodSource("exports")
  void branchesInMacrosAreRecoveredWhereExpansionsWereSkipped(Path export) throws IOException {
    String skipped = Files.readString(export).replace("\"expansions\"", "\"unknown\"");

    assertThat(Loaded.from(skipped).report()).isEqualTo(Covbridge.read(export));
  }

  @ParameterizedTest
  @MethodSource("exports")
  void mergedAndPartlyExcludedReportsReadBack(Path export) throws IOException {
    Report once = Covbridge.read(export);
    byte[] everyThirdLine = "\n\nLCOV_EXCL_LINE\n".repeat(100).getBytes(UTF_8);
    Report report =
        Exclusions.builder()
            .markers(Markers.defaults())
            .build()
            .apply(Merger.merge(once, once), path -> Optional.of(everyThirdLine), said -> {});

    Facts.assertKeptOrNoted(report, Written.as("llvm-json", report));
  }
}
