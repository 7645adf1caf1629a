package dev.covbridge;

import static dev.covbridge.Archives.compressed;
import static dev.covbridge.Archives.join;
import static dev.covbridge.Archives.tar;
import static dev.covbridge.Archives.zip;
import static dev.covbridge.ToyFormat.loader;
import static dev.covbridge.ToyFormat.toy;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.files.Compression;
import dev.covbridge.io.Input;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Archives that are padded, joined, or packed in unusual ways. */
class ArchiveDialectsTest {
  private static final byte[] ZEROS = new byte[10_001];

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Compression.class)
  void zerosAfterAMemberArePadding(Compression compression) throws IOException {
    byte[] first = join(compressed(compression, toy("a,1,2")), ZEROS);
    byte[] second = join(compressed(compression, "a,1,3\n".getBytes(UTF_8)), new byte[1]);

    assertThat(linesOf(first)).isEqualTo("{1=2}");
    assertThat(linesOf(join(first, second))).isEqualTo("{1=5}");
  }

  @ParameterizedTest
  @EnumSource(Compression.class)
  void otherBytesAfterAMemberAreAnError(Compression compression) throws IOException {
    byte[] member = compressed(compression, toy("a,1,2"));

    for (String rest : List.of("x", "a line of a build log\n", "\0\0\0\0x", "x\0\0\0\0")) {
      assertThat(errorOf(join(member, rest.getBytes(UTF_8))))
          .startsWith("input: the " + compression.label() + " data is cut off or corrupt");
    }
  }

  @ParameterizedTest
  @EnumSource(Compression.class)
  void aSecondMemberThatIsCutAnywhereIsAnError(Compression compression) throws IOException {
    byte[] first = compressed(compression, toy("a,1,2"));
    byte[] second = compressed(compression, "a,1,3\n".getBytes(UTF_8));

    for (int length = 1; length < second.length; length++) {
      assertThat(errorOf(join(first, Arrays.copyOf(second, length)))).contains("cut off");
    }
  }

  @ParameterizedTest
  @EnumSource(Compression.class)
  void noiseAndLongRunsOfZerosInsideTheDataSurvive(Compression compression) throws IOException {
    byte[] noise = new byte[200_000];
    new Random(1).nextBytes(noise);
    byte[] content = join(noise, new byte[400_000]);
    InputStream padded = new ByteArrayInputStream(join(compressed(compression, content), ZEROS));

    try (InputStream in = compression.decompress(padded, "input", 1 << 26)) {
      assertThat(in.read()).isEqualTo(content[0] & 0xFF);
      assertThat(in.readAllBytes()).isEqualTo(Arrays.copyOfRange(content, 1, content.length));
    }
  }

  @Test
  void zstdFramesMayStateTheirSizeOrBeSkippable() throws IOException {
    byte[] skippable = {'P', '*', 'M', 0x18, 2, 0, 0, 0, 0, 0};
    byte[] small = Zstd.compress(toy("a,1,2"));
    byte[] larger = Zstd.compress("a,2,1\n".repeat(100).getBytes(UTF_8));

    assertThat(linesOf(join(join(skippable, small), join(larger, ZEROS))))
        .isEqualTo("{1=2, 2=100}");
  }

  @Test
  void aGzipHeaderMayHaveEveryOptionalField() throws IOException {
    byte[] plain = compressed(Compression.GZIP, toy("a,1,2"));
    byte[] header = Arrays.copyOf(plain, 10);
    header[3] = 0b11110;
    byte[] fields = ("\2\0ex" + "name\0" + "comment\0" + "cc").getBytes(UTF_8);

    assertThat(linesOf(join(join(header, fields), Arrays.copyOfRange(plain, 10, plain.length))))
        .isEqualTo("{1=2}");
  }

  @ParameterizedTest
  @CsvSource({"2, header is invalid", "10, corrupt", "-8, checksum", "-4, length"})
  void aChangedByteInAGzipMemberIsAnError(int index, String message) throws IOException {
    byte[] member = compressed(Compression.GZIP, toy("a,1,2"));
    member[Math.floorMod(index, member.length)] ^= 4;

    assertThat(errorOf(member)).contains(message);
  }

  @Test
  void joinedTarsAreAllReadThoughTheirMembersShareAName() throws IOException {
    byte[] first = tar(Map.of("a.toy", toy("a,1,1")));
    byte[] second = tar(Map.of("a.toy", toy("a,2,1")));
    byte[] withOneClosingBlock = Arrays.copyOf(first, 3 * 512);

    assertThat(linesOf(join(first, second))).isEqualTo("{1=1, 2=1}");
    assertThat(linesOf(join(join(first, new byte[20 * 512]), second))).isEqualTo("{1=1, 2=1}");
    assertThat(linesOf(join(withOneClosingBlock, second))).isEqualTo("{1=1, 2=1}");
  }

  @Test
  void aPositionSaysWhichOfTheJoinedTarsIsMeant() throws IOException {
    byte[] first = tar(Map.of("a.toy", toy("a,1,1")));
    byte[] second = tar(Map.of("a.toy", toy("a,1,x")));

    assertThat(errorOf(join(first, second))).startsWith("input#2!a.toy:2: ");
  }

  @Test
  void whatFollowsATarMustBeAWholeTar() throws IOException {
    byte[] tar = tar(Map.of("a.toy", toy("a,1,1")));

    assertThat(errorOf(join(tar, join(toy("a,2,1"), ZEROS)))).contains("other data follows");
    assertThat(errorOf(join(tar, Arrays.copyOf(tar, 1024)))).contains("cut off");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 8, the zip member is encrypted, password",
    "1, 99, the zip member is encrypted, password",
    "0, 14, 'the zip member is compressed with LZMA, which is not supported', Deflate"
  })
  void aZipThatIsSoundButUnreadableIsNamedAsSuch(
      int flag, int method, String message, String advice) throws IOException {
    byte[] zip = zip(Map.of("a.toy", toy("a,1,1")));
    int localFlags = 6;
    int centralFlags = new String(zip, ISO_8859_1).indexOf("PK\1\2") + 8;
    for (int flags : List.of(localFlags, centralFlags)) {
      zip[flags] |= (byte) flag;
      zip[flags + 2] = (byte) method;
    }
    Path file = Files.write(folder.resolve("a.zip"), zip);

    for (Input input : List.of(Input.of(file), Input.of(new ByteArrayInputStream(zip), "piped"))) {
      Diagnostic error = Loaded.errorOf(() -> Loaded.from(loader(), List.of(input)));

      assertThat(error.kind()).isEqualTo(Kind.UNREADABLE_INPUT);
      assertThat(error).hasToString(input.name() + "!a.toy: " + message);
      assertThat(error.advice().orElseThrow()).contains(advice);
    }
  }

  @Test
  void joinedZipsAreAnErrorSinceOnlyOneWouldBeRead() throws IOException {
    byte[] both = join(zip(Map.of("a.toy", toy("a,1,1"))), zip(Map.of("b.toy", toy("b,1,1"))));
    Path file = Files.write(folder.resolve("both.zip"), both);

    for (Input input : List.of(Input.of(file), Input.of(new ByteArrayInputStream(both), "piped"))) {
      assertThat(Loaded.errorOf(() -> Loaded.from(loader(), List.of(input))))
          .hasToString(input.name() + ": it holds several zip archives, one after the other");
    }
  }

  private static String linesOf(byte[] input) throws IOException {
    return Loaded.from(loader(), input).file().lines().toString();
  }

  private static String errorOf(byte[] input) {
    return Loaded.errorOf(() -> Loaded.from(loader(), input)).toString();
  }
}
