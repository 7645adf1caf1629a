package dev.covbridge;

import static dev.covbridge.Archives.compressed;
import static dev.covbridge.Archives.tar;
import static dev.covbridge.Archives.zip;
import static dev.covbridge.ToyFormat.loader;
import static dev.covbridge.ToyFormat.toy;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.files.Compression;
import dev.covbridge.io.Input;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import dev.covbridge.testdata.Loaded;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContainersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Compression.class)
  void compressionIsKnownByContentAndMayHaveSeveralMembers(Compression compression)
      throws IOException {
    byte[] twoMembers =
        Archives.join(
            compressed(compression, toy("a,1,2")),
            compressed(compression, "a,1,3\n".getBytes(UTF_8)));

    assertThat(Loaded.from(loader(), twoMembers).file().lines()).hasToString("{1=5}");
  }

  @ParameterizedTest
  @EnumSource(Compression.class)
  void compressedDataThatIsCutOffIsAnError(Compression compression) throws IOException {
    byte[] whole = compressed(compression, toy("a,1,2"));

    Diagnostic error =
        Loaded.errorOf(() -> Loaded.from(loader(), Arrays.copyOf(whole, whole.length - 3)));

    assertThat(error.toString())
        .startsWith("input: the " + compression.label() + " data is cut off or corrupt");
  }

  @Test
  void containersNestAndOtherFilesInThemAreCounted() throws IOException {
    byte[] inner =
        compressed(
            Compression.GZIP,
            tar(
                Map.of(
                    "./b.toy",
                    toy("a,1,2"),
                    "dir/",
                    new byte[0],
                    "build.log",
                    "ok\n".getBytes(UTF_8))));
    byte[] outer =
        zip(
            Map.of(
                "inner.tgz",
                inner,
                "dir/",
                new byte[0],
                "a.toy",
                toy("a,1,1"),
                "empty",
                new byte[0],
                "app",
                new byte[] {127, 'E', 'L', 'F', 0}));
    Path file = Files.write(folder.resolve("artifact.zip"), outer);

    for (Input input :
        List.of(Input.of(file), Input.of(new ByteArrayInputStream(outer), "piped"))) {
      Loaded loaded = Loaded.from(loader(), List.of(input));

      assertThat(loaded.file().lines()).hasToString("{1=3}");
      assertThat(loaded.said()).contains("skipped 3 files that are no reports");
    }
  }

  @Test
  void aPositionNamesTheMember() throws IOException {
    Path file =
        Files.write(
            folder.resolve("artifact.zip"), zip(Map.of("shard3/a.toy", toy("a,1,1", "a,2,x"))));

    assertThat(Loaded.errorOf(() -> loader().load(file)).position())
        .contains(Position.of(file + "!shard3/a.toy", 3));
  }

  @Test
  void aMemberTooLargeToHandOverIsStreamed() throws IOException {
    byte[] large = toy("a,1,1", (" ".repeat(999) + "\n").repeat(7000), "a,2,1");

    assertThat(
            Loaded.from(loader(), tar(Map.of("a", large, "b", toy("a,3,1")))).file().lines().size())
        .isEqualTo(3);
  }

  @Test
  void anArchiveThatIsCutBetweenTwoMembersIsAnError() throws IOException {
    Map<String, byte[]> members = Map.of("a", toy("a,1,1"), "b", toy("b,1,1"));
    byte[] zip = zip(members);
    int secondMember = new String(zip, ISO_8859_1).indexOf("PK\3\4", 4);

    for (byte[] cut :
        List.of(Arrays.copyOf(tar(members), 1024), Arrays.copyOf(zip, secondMember))) {
      assertThat(Loaded.errorOf(() -> Loaded.from(loader(), cut)).message()).contains("cut off");
      assertThat(
              Loaded.errorOf(() -> loader().load(Files.write(folder.resolve("cut"), cut)))
                  .message())
          .contains("cut off");
    }
  }

  @Test
  void aChangedByteInAZipIsCaughtByItsChecksum() throws IOException {
    byte[] changed =
        new String(zip(Map.of("a", toy("a,1,1"))), ISO_8859_1)
            .replace("a,1,1", "a,1,7")
            .getBytes(ISO_8859_1);
    Path file = Files.write(folder.resolve("a.zip"), changed);

    assertThat(Loaded.errorOf(() -> loader().load(file)).message()).contains("checksum");
    assertThat(Loaded.errorOf(() -> Loaded.from(loader(), changed)).message()).contains("checksum");
  }

  @Test
  void nestingHasALimitThatCanBeRaised() throws IOException {
    byte[] bytes = toy("a,1,1");
    for (int i = 0; i < 9; i++) {
      bytes = compressed(Compression.GZIP, bytes);
    }
    byte[] nested = bytes;

    assertThat(Loaded.errorOf(() -> Loaded.from(loader(), nested)).message())
        .contains("CONTAINER_DEPTH");
    assertThat(
            Loaded.from(loader().limits(Limits.defaults().with(Limit.CONTAINER_DEPTH, 9)), nested)
                .paths())
        .containsExactly("a");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Limits.defaults().with(Limit.CONTAINER_DEPTH, 0));
  }

  @Test
  void aWindowOrAMemberNamePastItsLimitIsRefused() throws IOException {
    ReportLoader tight =
        loader()
            .limits(
                Limits.defaults()
                    .with(Limit.DECOMPRESSION_WINDOW, 1 << 12)
                    .with(Limit.RECORD_LENGTH, 100));
    byte[] content = toy("a,1,1");

    for (byte[] bytes :
        List.of(
            compressed(Compression.XZ, content),
            compressed(Compression.ZSTD, Archives.join(content, new byte[1 << 20])),
            tar(Map.of("././@LongLink", new byte[200_000])))) {
      assertThat(Loaded.errorOf(() -> Loaded.from(tight, bytes)).kind())
          .isEqualTo(Kind.LIMIT_EXCEEDED);
    }
  }

  @Test
  void aMissingOptionalLibraryIsNamed() throws Exception {
    List<URL> withoutXz = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty() && !entry.contains("tukaani")) {
        withoutXz.add(Path.of(entry).toUri().toURL());
      }
    }
    Path file = Files.write(folder.resolve("a.xz"), compressed(Compression.XZ, toy("a,1,1")));

    try (URLClassLoader isolated =
        new URLClassLoader(withoutXz.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
      java.lang.reflect.Method read =
          isolated.loadClass(Covbridge.class.getName()).getMethod("read", Path[].class);

      assertThatThrownBy(() -> read.invoke(null, (Object) new Path[] {file}))
          .cause()
          .hasMessageContaining("org.tukaani:xz");
    }
  }
}
