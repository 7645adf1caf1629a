package dev.covbridge.support.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.Sources;
import dev.covbridge.support.StubFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepositoryFileTest {
  private final List<Diagnostic> said = new ArrayList<>();

  /** Returns the files as a writer gets them, each with the size of its source. */
  private List<RepositoryFile<Integer>> filesOf(Sources sources, FileCoverage... files)
      throws IOException {
    List<RepositoryFile<Integer>> result = new ArrayList<>();
    Format format =
        new StubFormat(
            (in, context) -> {},
            (report, context) ->
                result.addAll(RepositoryFile.allOf(report, context, source -> source.length)));
    Covbridge.writer()
        .formats(Formats.installed().with(format))
        .sources(sources)
        .onDiagnostic(said::add)
        .write(Report.of(files), format.id(), new ByteArrayOutputStream());
    return result;
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void theLastLineIsTheOneAfterTheLastBreak(String encoding) throws IOException {
    byte[] source = "\uFEFFone\r\ntwo\rthree\n".getBytes(Charset.forName(encoding));
    FileCoverage file = FileCoverage.builder("a.c").addLine(4, 1).addLine(5, 1).build();

    RepositoryFile<Integer> kept = filesOf(path -> Optional.of(source), file).get(0);

    assertThat(kept.coverage().lines()).hasToString("{4=1}");
    assertThat(kept.source()).contains(source.length);
  }

  @Test
  void branchesOfEitherKindPastTheEndAreDroppedWithAWarning() throws IOException {
    List<RepositoryFile<Integer>> files =
        filesOf(
            path -> Optional.of(new byte[0]),
            FileCoverage.builder("a.c").addBranches(1, 0).addBranches(2, 1, 0).build(),
            FileCoverage.builder("b.c")
                .talliedBranches(BranchTallies.builder().add(1, 0, 1).add(2, 1, 1).build())
                .build(),
            FileCoverage.builder("c.c").addLine(2, 1).addLine(3, 0).addBranches(1, 0).build(),
            FileCoverage.builder("fits.c").addLine(1, 1).addBranches(1, 0).build());

    assertThat(files).allMatch(file -> file.coverage().branches().toString().equals("[1:[0]]"));
    assertThat(RepositoryFile.describeUnread(files)).isEmpty();
    assertThat(said)
        .filteredOn(diagnostic -> diagnostic.kind() == Kind.SOURCE_MISMATCH)
        .map(Diagnostic::toString)
        .containsExactly(
            "a.c: dropped 2 branches past the end of the source",
            "b.c: dropped 1 branch past the end of the source",
            "c.c: dropped 2 lines past the end of the source");
  }

  @Test
  void aFileWhoseSourceCannotBeReadStaysWhole() throws IOException {
    Sources locked =
        path -> {
          throw new IOException("permission denied");
        };
    FileCoverage first = FileCoverage.builder("a.c").addLine(99, 1).build();

    List<RepositoryFile<Integer>> files =
        filesOf(
            locked,
            first,
            FileCoverage.builder("b.c").build(),
            FileCoverage.builder("c.c").build());

    assertThat(files.get(0).coverage()).isEqualTo(first);
    assertThat(RepositoryFile.describeUnread(files.subList(0, 1)))
        .contains("the source of a.c cannot be read");
    assertThat(RepositoryFile.describeUnread(files))
        .contains("the sources of a.c and 2 more files cannot be read");
  }
}
