package dev.covbridge.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.Covbridge;
import dev.covbridge.testdata.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Unpacks the archive into a read-only folder with a space in its name, and runs it by a link. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final String NAME = "covbridge-" + Covbridge.version();
  private static final Path BUILT = Fixtures.checkout().resolve("cli/target");
  private static final Path INPUT = Fixtures.report("c/gcc12/lcov.info");

  @TempDir static Path installation;
  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    Path home = Files.createDirectory(installation.resolve("my tools"));
    Command.run(home, Map.of(), "tar", "-xzf", BUILT.resolve(NAME + ".tar.gz")).ok();
    Command.run(home, Map.of(), "chmod", "-R", "a-w", ".").ok();
    Files.createSymbolicLink(
        installation.resolve("covbridge"), Path.of("my tools", NAME, "bin/covbridge"));
  }

  @AfterAll
  static void allowRemoval() throws Exception {
    Command.run(installation, Map.of(), "chmod", "-R", "u+w", ".").ok();
  }

  /** Runs a shell command in which {@code $0} is the launcher and {@code $1} a tracefile. */
  private Command shell(String command) throws Exception {
    return Command.run(
        folder,
        Map.of(
            "JAVA_HOME", System.getProperty("java.home"),
            "COVBRIDGE_CACHE", installation.resolve("a cache").toString(),
            "COVBRIDGE_PREPARE", "1"),
        "sh",
        "-c",
        command,
        installation.resolve("covbridge"),
        INPUT);
  }

  private void writeLargeTracefile() throws IOException {
    StringBuilder text = new StringBuilder("SF:a.c\n");
    for (int line = 1; line <= 1_000_000; line++) {
      text.append("DA:").append(line).append(",1\n");
    }
    Files.writeString(folder.resolve("large.info"), text.append("end_of_record\n"));
  }

  @Test
  void itConvertsAReport() throws Exception {
    Command run = shell("\"$0\" convert \"$1\" -q -o 'my report.xml.zst'");

    assertThat(run).isEqualTo(new Command(0, "", ""));
    assertThat(Covbridge.read(folder.resolve("my report.xml.zst")).totals())
        .isEqualTo(Covbridge.read(INPUT).totals());
  }

  @Test
  void theZipHasOneTopFolderWithLaunchersAndCompletion() throws IOException {
    try (ZipFile zip = new ZipFile(BUILT.resolve(NAME + ".zip").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .allMatch(name -> name.startsWith(NAME + "/"))
          .contains(
              NAME + "/bin/covbridge",
              NAME + "/bin/covbridge.cmd",
              NAME + "/lib/covbridge-cli.jar",
              NAME + "/completion/covbridge.bash");
    }
  }

  @Test
  void aDamagedOrUnwritableStartUpArchiveDoesNoHarm() throws Exception {
    Command run =
        shell(
            """
            export COVBRIDGE_CACHE=cache
            "$0" --version
            for archive in cache/*.jsa; do test -s "$archive" && rm -f "$archive" && echo junk > "$archive" || exit; done
            "$0" --version
            COVBRIDGE_CACHE=/dev/null/cache "$0" --version
            """);

    assertThat(run)
        .isEqualTo(new Command(0, ("covbridge " + Covbridge.version() + "\n").repeat(3), ""));
  }

  @Test
  void aJarInThePluginsFolderAddsItsFormat() throws Exception {
    Command.run(folder, Map.of(), "tar", "-xzf", BUILT.resolve(NAME + ".tar.gz")).ok();
    Path plugins = Files.createDirectory(folder.resolve(NAME).resolve("plugins"));
    Files.copy(Command.TARGET.resolve("examples/target/examples.jar"), plugins.resolve("csv.jar"));

    shell("COVBRIDGE_CACHE=cache " + NAME + "/bin/covbridge convert \"$1\" -o lines.csv").ok();

    assertThat(folder.resolve("lines.csv")).content().startsWith("line,count,path\n3,3,");
  }

  @Test
  void aJavaHomeWithoutJavaIsNamed() throws Exception {
    Command run = shell("JAVA_HOME=. \"$0\" --version");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("found no Java in JAVA_HOME");
  }

  @Test
  void theExitCodesOfCovbridgePassThrough() throws Exception {
    Command run =
        shell(
            """
            "$0" summary - < "$1" >&2; echo $?
            "$0" summary "$1" --fail-under-line 100 >&2; echo $?
            "$0" summary --no-such-option; echo $?
            "$0" summary no-such-file; echo $?
            "$0" summary "$1" <&- >&2; echo $?
            "$0" summary /dev/fd/9 9< "$1" >&2; echo $?
            """);

    assertThat(run.out().lines()).containsExactly("0", "1", "2", "3", "0", "0");
    assertThat(run.err()).doesNotContain("Java could not");
  }

  @ParameterizedTest
  @CsvSource({
    "-Xmx1x, Invalid maximum heap size",
    "-Xmx1k, Too small maximum heap",
    "-Xmx1000000t, Error occurred during initialization of VM"
  })
  void aJvmThatCannotStartIsNoFailedGate(String option, String cause) throws Exception {
    Command run = shell("COVBRIDGE_OPTS=" + option + " \"$0\" --version");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause, "covbridge: error: Java could not run covbridge");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_392", "11.0.21"})
  void aJavaOlderThan17IsNamed(String version) throws Exception {
    Files.writeString(
        Files.createDirectory(folder.resolve("bin")).resolve("java"),
        """
        #!/bin/sh
        [ "$1" = -version ] && echo "openjdk version \\"$VERSION\\"" >&2 && exit
        echo java.lang.UnsupportedClassVersionError >&2
        exit 1
        """);

    Command run = shell("chmod +x bin/java; VERSION=" + version + " JAVA_HOME=. \"$0\" --version");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("is Java " + version + "; install Java 17 or later");
  }

  /** The pipe into cat stays open for as long as the JVM lives, and so does the JVM's input. */
  @ParameterizedTest
  @CsvSource({"TERM, 143", "HUP, 129", "KILL, 137"})
  @Timeout(120)
  void aSignalToTheLauncherEndsTheJvm(String signal, String status) throws Exception {
    Command run =
        shell(
            """
            mkfifo input output
            "$0" summary input > output & launcher=$!
            exec 4< output 3> input
            kill -s %s $launcher
            wait $launcher; echo $?
            cat <&4
            """
                .formatted(signal));

    assertThat(run.out()).isEqualTo(status + "\n");
  }

  /** MaxRAM stands in for the limit of a container. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void theHeapStaysWithinThreeQuartersOfASmallMemory() throws Exception {
    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(
        java,
        "#!/bin/sh\nexec '" + Command.JAVA + "' -XX:MaxRAM=256m -XX:+PrintFlagsFinal \"$@\"\n");

    Command run = shell("chmod +x bin/java; COVBRIDGE_CACHE= JAVA_HOME=. \"$0\" --version 2>&1");

    assertThat(run.ok()).containsPattern(" MaxHeapSize += " + (192 << 20) + " ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "COVBRIDGE_OPTS=@flags",
        "JDK_JAVA_OPTIONS=@flags",
        "JAVA_TOOL_OPTIONS=-XX:VMOptionsFile=flags"
      })
  void optionsInAFileReplaceTheTuning(String setting) throws Exception {
    Files.writeString(
        folder.resolve("flags"),
        "-Xmx64m -XX:+UseSerialGC\n-XX:TieredStopAtLevel=4 -XX:+PrintFlagsFinal\n");

    assertThat(shell(setting + " \"$0\" --version 2>&1").ok())
        .containsPattern(" MaxHeapSize += " + (64 << 20) + " ")
        .containsPattern(" UseSerialGC += true")
        .containsPattern(" TieredStopAtLevel += 4");
  }

  /** This Java makes no archive until it is told to, so a run that waited for one would hang. */
  @Test
  @Timeout(120)
  void theArchiveIsMadeOnceInTheBackgroundAndWhatAKilledAttemptLeftIsRemoved() throws Exception {
    Files.writeString(
        Files.createDirectory(folder.resolve("bin")).resolve("java"),
        """
        #!/bin/sh
        for word; do
          case $word in
            *.Main) echo ran; exit ;;
            *.CdsTrainingRun) echo once >> "$TEST/trainings"; cat "$TEST/go"; exit ;;
            -XX:SharedArchiveFile=*/archive) echo classes > "${word#*=}" ;;
            -Dcovbridge.formats=*/formats) echo list > "${word#*=}" ;;
          esac
        done
        """);

    Command run =
        shell(
            """
            chmod +x bin/java; mkfifo go
            export TEST="$PWD" JAVA_HOME=. COVBRIDGE_CACHE=cache COVBRIDGE_PREPARE=
            mkdir -p cache/training.killed; sh -c 'echo $$' > cache/lock
            for run in 1 2 3; do "$0" 2>&1 5>&1 | cat; sleep 1; done
            echo > go
            while [ -e cache/lock ]; do sleep 1; done
            cat trainings cache/*.jsa; ls cache | sed 's/^[0-9]*//'
            """);

    assertThat(run.ok().lines())
        .containsExactly("ran", "ran", "ran", "once", "classes", ".jsa", ".jsa.formats");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void fileNamesBeyondAsciiWorkInTheCLocale() throws Exception {
    Command run =
        shell("name=$(printf 'gr\\303\\274n'); cp \"$1\" $name; LC_ALL=C \"$0\" summary $name");

    assertThat(run.ok()).contains("23/32");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    writeLargeTracefile();

    Command run = shell("{ \"$0\" convert large.info --no-markers; echo $? >&2; } | head -n 1");

    assertThat(run).isEqualTo(new Command(0, "TN:\n", "0\n"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskBehindStandardOutputIsAnError() throws Exception {
    Command run = shell("\"$0\" convert \"$1\" -q > /dev/full");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("No space left");
  }

  @Test
  void devStdoutIsAnOutput() throws Exception {
    assertThat(shell("\"$0\" convert \"$1\" -o /dev/stdout | cat").ok())
        .contains("SF:/project/c/main.c\n");
  }

  @Test
  void runningOutOfHeapIsOneLineAndLeavesTheOldOutput() throws Exception {
    writeLargeTracefile();
    Files.writeString(folder.resolve("out.info"), "old");

    Command run = shell("COVBRIDGE_OPTS=-Xmx12m \"$0\" convert large.info -o out.info");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).hasLineCount(1).contains("out of memory", "COVBRIDGE_OPTS");
    assertThat(folder.resolve("out.info")).hasContent("old");
  }
}
