package dev.covbridge.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covbridge.capture.internal.BinaryHeader;
import dev.covbridge.capture.internal.BinarySection;
import dev.covbridge.capture.internal.CoverageMapping;
import dev.covbridge.capture.internal.FileBytes;
import dev.covbridge.capture.internal.GcovHeader;
import dev.covbridge.capture.internal.ProfileHeader;
import dev.covbridge.diagnostics.ReportException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadersTest {
  @TempDir private Path folder;

  private <T> T parse(String content, FileBytes.Parser<T> parser) throws IOException {
    return FileBytes.parse(Files.writeString(folder.resolve("file"), content, ISO_8859_1), parser);
  }

  private static String binary(String name) throws IOException {
    return new String(FakeBuild.binary(name), ISO_8859_1);
  }

  @ParameterizedTest
  @CsvSource({
    "oncg*22B, 12, 2, false",
    "gcnoB31*, 13, 1, false",
    "oncgR57A, 7, 5, false",
    "oncg*904, 4, 9, false",
    "oncg*804, 4, 8, true",
    "oncg*204, 4, 2, true"
  })
  void notesNameTheirCompilerInEitherByteOrder(String start, int major, int minor, boolean clang)
      throws IOException {
    assertThat(parse(start + "\7\7\7\7", GcovHeader::ofNotes))
        .isEqualTo(new GcovHeader(major, minor, 0x07070707, clang, true));
  }

  @Test
  void newerClangIsKnownByItsFolder() throws IOException {
    assertThat(parse("oncg*11B1111\1\0\0\0.\0\0\0", GcovHeader::ofNotes).byClang()).isTrue();
    assertThat(parse("oncg*11B1111\1\0\0\0/a\0\0", GcovHeader::ofNotes).byClang()).isFalse();
    // GCC 12 has the length of its folder there, and 46 is a dot.
    assertThat(parse("oncg*22B1111\1\0\0\0.\0\0\0", GcovHeader::ofNotes).byClang()).isFalse();
  }

  @Test
  void countersCutWithinARecordAreCorrupt() throws IOException {
    String inWords = "adcg*31B1111" + "\0\0\0\1" + "\2\0\0\0" + "\0".repeat(8) + "\0\0\0\0";
    String allZero = "adcg*22B1111csum" + "\0\0\241\1" + "\360\377\377\377" + "\0\0\0\0";

    assertThat(parse(inWords, GcovHeader::ofCounters).complete()).isTrue();
    assertThat(parse(allZero, GcovHeader::ofCounters).complete()).isTrue();
    assertThat(parse(inWords.substring(0, 28), GcovHeader::ofCounters).complete()).isFalse();
    assertThatThrownBy(() -> parse(inWords.substring(0, 24), GcovHeader::ofCounters))
        .hasMessageEndingWith(
            "file: the file is cut off or corrupt: it has 24 bytes, and needs one at offset 28");
  }

  @Test
  void anotherStartIsCorrupt() {
    assertThatThrownBy(() -> parse("oncg*2x21111", GcovHeader::ofNotes))
        .hasMessageEndingWith("\"2x2*\" is no version of GCC");
    assertThatThrownBy(() -> parse("some text of no kind", ProfileHeader::of))
        .hasMessageEndingWith("it does not start as an LLVM profile does");
  }

  @ParameterizedTest
  @ValueSource(strings = {"elf64.so", "elf32-big-endian.so"})
  void anElfBinaryGivesItsBuildIdAndCompiler(String name) throws IOException {
    BinaryHeader header = parse(binary(name), BinaryHeader::of).orElseThrow();

    assertThat(header.buildId()).isEqualTo("0123456789abcdef");
    assertThat(header.compilers()).containsPattern("clang version 1[49]\\.");
  }

  @ParameterizedTest
  @CsvSource({
    "macho.dylib, true",
    "universal.dylib, true",
    "pe.dll, true",
    "plain.so, false",
    "plain.dylib, false",
    "plain.dll, false",
    "elf64.o, false",
    "macho.o, false",
    "sign.c, false"
  })
  void onlyALinkedBinaryWithAMappingCounts(String name, boolean counts) throws IOException {
    assertThat(parse(binary(name), BinaryHeader::of).isPresent()).isEqualTo(counts);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"elf64.so", "elf32-big-endian.so", "macho.dylib", "universal.dylib", "pe.dll"})
  void theMappingNamesFunctionsAndSourcesOnEverySystem(String name) throws IOException {
    CoverageMapping mapping = mapping(binary(name));

    assertThat(mapping.sources()).containsExactly("/project/sign.c");
    // The first half of the MD5 sum of "sign", read from its end.
    assertThat(mapping.functions())
        .extracting(CoverageMapping.Function::name)
        .containsExactly(0xEF4D3F238094B204L);
  }

  @Test
  void aDamagedMappingIsLeftToLlvmCov() throws IOException {
    String whole = binary("elf64.so");
    BinaryHeader header = parse(whole, BinaryHeader::of).orElseThrow();
    for (BinarySection section : List.of(header.sources(), header.functions())) {
      for (int i = 0; i < section.size(); i++) {
        StringBuilder damaged = new StringBuilder(whole);
        damaged.setCharAt((int) section.start() + i, '\377');

        assertThat(mapping(damaged.toString()).functions()).hasSizeLessThan(2);
      }
    }
  }

  private CoverageMapping mapping(String binary) throws IOException {
    return parse(binary, file -> CoverageMapping.of(file, BinaryHeader.of(file).orElseThrow()));
  }

  @Test
  void aJavaClassAndTextAreNoBinaries() throws IOException {
    assertThat(parse("\312\376\272\276\0\0\0\75" + "x".repeat(99), BinaryHeader::of)).isEmpty();
    assertThat(parse("MZ" + "x".repeat(99), BinaryHeader::of)).isEmpty();
    assertThat(parse("MZ", BinaryHeader::of)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"elf64.so", "macho.dylib", "pe.dll"})
  void aCutOffBinaryIsCorrupt(String name) {
    assertThatThrownBy(() -> parse(binary(name).substring(0, 400), BinaryHeader::of))
        .isInstanceOf(ReportException.class)
        .hasMessageContaining("it has 400 bytes");
  }

  @ParameterizedTest
  @CsvSource({
    "elf64.so, 4, unknown word size",
    "elf64.so, 5, byte order",
    "elf64.so, 58, section headers are too short",
    "elf64.so, 60, names of its sections"
  })
  void aZeroInTheHeaderIsCorrupt(String name, int offset, String cause) throws IOException {
    StringBuilder content = new StringBuilder(binary(name));
    content.setCharAt(offset, '\0');

    assertThatThrownBy(() -> parse(content.toString(), BinaryHeader::of))
        .hasMessageContaining(cause);
  }

  @Test
  void notesCutWithinARecordAreCorrupt() throws IOException {
    String inWords = "\0\0\0\1" + "\2\0\0\0" + "abcdefgh";
    String inBytes = "\0\0\0\1" + "\10\0\0\0" + "abcdefgh";
    for (String whole :
        List.of(
            "oncg*57A1111" + inWords + inWords,
            "oncg*58A1111" + "\1\0\0\0" + inWords + inWords,
            "oncg*31B1111" + "\1\0\0\0/a\0\0" + "\1\0\0\0" + inWords + inWords,
            "oncg*22B1111csum" + "\3\0\0\0/a\0" + "\1\0\0\0" + inBytes + inBytes)) {
      assertThat(parse(whole, GcovHeader::ofNotes).complete()).isTrue();
      for (int missing : List.of(1, 8, 12)) {
        assertThatThrownBy(
                () -> parse(whole.substring(0, whole.length() - missing), GcovHeader::ofNotes))
            .hasMessageEndingWith("the file is cut off or corrupt: it ends within a record");
      }
    }
  }
}
