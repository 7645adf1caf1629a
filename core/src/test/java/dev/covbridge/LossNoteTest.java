package dev.covbridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Support;
import dev.covbridge.model.BranchFlag;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Branches;
import dev.covbridge.model.Condition;
import dev.covbridge.model.Decision;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Region;
import dev.covbridge.model.Report;
import dev.covbridge.model.Span;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LossNoteTest {
  private static Format holding(String id, Feature... features) {
    return new ToyFormat() {
      @Override
      public String id() {
        return id;
      }

      @Override
      public Support support(Feature feature) {
        return List.of(features).contains(feature) ? Support.FULL : Support.NONE;
      }
    };
  }

  private static List<Diagnostic> write(String id, FileCoverage file, Format... others)
      throws IOException {
    Formats formats = ToyFormat.FORMATS;
    for (Format other : others) {
      formats = formats.with(other);
    }
    List<Diagnostic> said = new ArrayList<>();
    Covbridge.writer()
        .formats(formats)
        .onDiagnostic(said::add)
        .write(Report.of(file), id, new ByteArrayOutputStream());
    return said;
  }

  @Test
  void countsEveryFeatureThatIsLost() throws IOException {
    Branches branches =
        Branches.builder()
            .block(1)
            .add(3)
            .flag(BranchFlag.THROW)
            .label("x")
            .add(0)
            .flag(BranchFlag.UNREACHABLE)
            .block(1)
            .add(-1)
            .flag(BranchFlag.FALLTHROUGH)
            .add(-1)
            .build();
    FileCoverage file =
        FileCoverage.builder("a.c")
            .version("v1")
            .lines(Lines.builder().add(1, 1, "sum").add(2, 1).build())
            .countedBranches(branches)
            .addFunction(FunctionCoverage.of("_Z1f", 1, 1).withReadableName("f").withEndLine(2))
            .addFunction(
                FunctionCoverage.of("g", 5, 1)
                    .withEndLine(6)
                    .withRegions(List.of(Region.of(Region.Kind.CODE, new Span(5, 1, 6, 2), 1))))
            .addDecision(
                Decision.of(
                        1,
                        List.of(
                            Condition.ofOutcomes(1, 0).withLabel("a"),
                            Condition.ofOutcomes(0, 0).asUnreachable()))
                    .withTestVectors(List.of("T-=T")))
            .build();

    assertThat(write("toy", file).get(0).message())
        .isEqualTo(
            "toy cannot hold 2 functions, 1 function end line, 1 readable name, 3 branches, 1 branch count, 1 branch grouping, 2 never-evaluated marks, 2 throw or fall-through flags, 2 branch or condition labels, 2 unreachable branches or conditions, 1 region, 2 MC/DC conditions, 1 MC/DC test vector, 1 line checksum and 1 source version");
    assertThat(write("toy", FileCoverage.builder("a.c").build()).get(0).message())
        .endsWith("1 file without data");
  }

  @Test
  void suggestsAVariantOfTheFormatFirst() throws IOException {
    FileCoverage file = FileCoverage.builder("a.c").version("1").addFunction("f", 1, 1).build();
    Format both = holding("other", Feature.VERSIONS, Feature.FUNCTIONS);

    assertThat(write("toy", file, both).get(0).advice())
        .contains("the format other keeps them all");
    assertThat(write("toy", file, both, holding("toy2", Feature.VERSIONS)).get(0).advice())
        .contains("the format toy2 keeps source versions; the format other keeps functions");
  }

  @Test
  void suggestsTheFormatThatSuitsTheLanguageBest() throws IOException {
    Format special =
        new ToyFormat() {
          @Override
          public String id() {
            return "special";
          }

          @Override
          public Support support(Feature feature) {
            return Support.FULL;
          }

          @Override
          public int suitability(String extension) {
            return extension.equals("c") ? 1 : -1;
          }
        };
    Format general = holding("general", Feature.FUNCTIONS);
    FileCoverage c = FileCoverage.builder("a.C").addFunction("f", 1, 1).build();
    FileCoverage script = FileCoverage.builder("a.c/run").addFunction("f", 1, 1).build();

    assertThat(write("toy", c, general, special).get(0).advice())
        .contains("the format special keeps functions");
    assertThat(write("toy", script, special).get(0).advice()).isEmpty();
  }

  @Test
  void countsThatAreOnlyEstimatesAreSaidToBe() throws IOException {
    FileCoverage tallied =
        FileCoverage.builder("a.c")
            .talliedBranches(BranchTallies.builder().add(1, 2, 4).build())
            .build();
    Format counts = holding("counts", Feature.BRANCHES, Feature.BRANCH_COUNTS);

    assertThat(write("counts", tallied, counts).get(0).message())
        .startsWith("2 branch counts are lower bounds");
    assertThat(
            write("counts", tallied.toBuilder().addBranches(1, 5, 0).build(), counts)
                .get(0)
                .message())
        .startsWith("1 branch count is a lower bound");
  }
}
