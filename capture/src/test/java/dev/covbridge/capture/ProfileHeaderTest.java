package dev.covbridge.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.capture.internal.FileBytes;
import dev.covbridge.capture.internal.ProfileHeader;
import dev.covbridge.capture.internal.ProfilePart;
import dev.covbridge.diagnostics.ReportException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the profiles of a program with the build ID aa, whose library, bb, has {@code sign}. */
class ProfileHeaderTest {
  @TempDir private Path folder;

  private <T> T parse(byte[] content, FileBytes.Parser<T> parser) throws IOException {
    return FileBytes.parse(Files.write(folder.resolve("profile"), content), parser);
  }

  private static List<ProfilePart.Function> functions(FileBytes file) throws IOException {
    List<ProfilePart.Function> functions = new ArrayList<>();
    for (ProfilePart part : ProfileHeader.of(file).parts()) {
      if (part.functions() != null) {
        functions.addAll(part.functions().read(name -> true));
      }
    }
    return functions;
  }

  @ParameterizedTest
  @CsvSource({
    "llvm14.profraw, 8, 2, aaaaaaaa bbbbbbbb",
    "llvm19.profraw, 10, 2, aaaaaaaa bbbbbbbb",
    "llvm14.profdata, 7, 1, ''",
    "llvm19.profdata, 12, 1, aaaaaaaa bbbbbbbb"
  })
  void aProfileHasItsVersionPartsAndBuildIds(String name, long version, int parts, String ids)
      throws IOException {
    ProfileHeader header = parse(FakeBuild.binary(name), ProfileHeader::of);

    assertThat(header.version()).isEqualTo(version);
    assertThat(header.parts()).hasSize(parts);
    assertThat(header.parts().stream().flatMap(part -> part.buildIds().stream()).sorted())
        .containsExactly(ids.isEmpty() ? new String[0] : ids.split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvm19.profraw", "llvm14.profdata", "llvm19.profdata"})
  void everyLayoutGivesTheSameFunctionsAndCounts(String name) throws IOException {
    var expected = parse(FakeBuild.binary("llvm14.profraw"), ProfileHeaderTest::functions);

    assertThat(parse(FakeBuild.binary(name), ProfileHeaderTest::functions))
        .hasSize(2)
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aRawProfileThatIsCutOffIsCorrupt() throws IOException {
    byte[] cut = Arrays.copyOf(FakeBuild.binary("llvm19.profraw"), 200);

    assertThatThrownBy(() -> parse(cut, ProfileHeader::of))
        .hasMessageContaining("cut off or corrupt: it has 200 bytes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"llvm19.profraw", "llvm19.profdata"})
  void damageAnywhereIsReadOrIsAnErrorThatNamesTheFile(String name) throws IOException {
    byte[] whole = FakeBuild.binary(name);
    for (int i = 0; i < whole.length; i++) {
      byte[] damaged = whole.clone();
      damaged[i] = (byte) 0xFF;
      try {
        parse(damaged, ProfileHeaderTest::functions);
      } catch (ReportException e) {
        assertThat(e).hasMessageContaining("profile: the file is cut off or corrupt");
      }
    }
  }
}
