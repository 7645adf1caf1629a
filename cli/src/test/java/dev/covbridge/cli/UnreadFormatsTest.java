package dev.covbridge.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Coverage in a form that is not read is named, with the way to a report that is. */
class UnreadFormatsTest {
  private static final String TRACEFILE = "SF:a.c\nDA:1,1\nend_of_record\n";

  @TempDir Path folder;

  static Stream<Arguments> files() {
    return Stream.of(
        arguments("a", "adcg*22B", ".gcda", "covbridge capture"),
        arguments("a", "oncg*22B", ".gcno", "run gcov"),
        arguments("a", "\201rforpl\377", ".profraw", "llvm-profdata merge"),
        arguments("a", "\377lprofi\201", ".profdata", "llvm-cov export"),
        arguments("a", "    1|      4|int main() {", "llvm-cov show", "llvm-cov export"),
        arguments("a", "<scoverage statement-count='1'>", "scoverage", "cobertura.xml"),
        arguments("a", "<?xml version='1.0'?>\n<CoverageSession>", "OpenCover", "reportgenerator"),
        arguments(
            "a",
            "{\"E.dll\": {}, \"A.dll\": {\"A.cs\": {\"A\": {\"void A::F()\": {\"Lines\": {\"3\": 1}}}}}}",
            "Coverlet",
            "--format cobertura"),
        arguments("run.coverage", "\1\0\0\0", "Visual Studio", "dotnet-coverage merge"),
        arguments("a", "<results>\n <modules>", "Visual Studio", "dotnet-coverage merge"),
        arguments(
            "a", "{\"lineCoverage\": 1, \"executableLines\": 4}", "xccov", "xcrun llvm-cov export"),
        arguments(
            "a",
            "{\"/p/A.swift\": [{\"line\": 1, \"isExecutable\": false}]}",
            "xccov",
            "xcrun llvm-cov export"),
        arguments("Run.xcresult/Info.plist", "<plist/>", ".xcresult", "xcrun llvm-cov export"),
        arguments("a", "\1\300\300\20\7", "JaCoCo", "jacococli.jar report"),
        arguments("run.coverage", "SQLite format 3\0", "coverage.py", "run coverage "),
        arguments("a", "\0cvm\1\0\0\0", "covmeta", "go tool covdata textfmt"),
        arguments("a", "\0cwm\1\0\0\0", "covcounters", "go tool covdata textfmt"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void isRefusedWhenNamedAndNotedInASearch(String name, String start, String what, String advice)
      throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, start, ISO_8859_1);
    Files.writeString(folder.resolve("lcov.info"), TRACEFILE);

    Run named = Run.of("summary", file);
    Run searched = Run.of("summary", "--strict", folder);

    assertThat(named.exit()).isEqualTo(3);
    assertThat(named.err()).contains(what, advice);
    assertThat(searched.exit()).isZero();
    assertThat(searched.err()).contains("note:", what, advice);
  }

  @Test
  void aReportOfAnotherFormatThanTheChosenOneIsNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("a.xml"), "<coverage generated='1'> <project>");

    assertThat(Run.of("summary", "--from", "cobertura", file).err())
        .contains("Clover", "let its format be detected");
  }
}
