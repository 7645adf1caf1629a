package dev.covbridge.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.covbridge.Covbridge;
import dev.covbridge.testdata.Fixtures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs a copy of the bundle, in which no file has its first path or time, without any other Java.
 */
@EnabledOnOs(OS.LINUX)
class BundleIT {
  private static final String NAME =
      "covbridge-" + Covbridge.version() + "-linux-" + System.getProperty("os.arch");
  private static final Path BUNDLE = Fixtures.checkout().resolve("cli/target/" + NAME + ".tar.gz");
  private static final Path INPUT = Fixtures.report("c/gcc12/lcov.info");

  @TempDir static Path installation;
  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    assumeTrue(Files.exists(BUNDLE), "only the profile bundle builds it");
    assertThat(Files.size(BUNDLE)).isLessThan(60_000_000);
    Command.run(installation, Map.of(), "tar", "-xzf", BUNDLE).ok();
    Command.run(installation, Map.of(), "cp", "-R", NAME, "my tools").ok();
  }

  private String covbridge(String options, Object... arguments) throws Exception {
    Object[] words = new Object[arguments.length + 1];
    words[0] = installation.resolve("my tools/bin/covbridge");
    System.arraycopy(arguments, 0, words, 1, arguments.length);
    return Command.run(folder, Map.of("JAVA_HOME", "/nowhere", "COVBRIDGE_OPTS", options), words)
        .ok();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cobertura.xml.zst", "jacoco.xml.xz", "lcov.info.bz2", "lcov.info.gz"})
  void itReadsWhatItWrites(String name) throws Exception {
    covbridge("", "convert", INPUT, "-o", name);

    assertThat(covbridge("", "summary", name)).contains("23/32");
  }

  @Test
  void itsFirstRunTakesItsClassesFromTheStartUpArchive() throws Exception {
    covbridge("-Xlog:class+load:file=loaded", "summary", INPUT);

    assertThat(folder.resolve("loaded"))
        .content()
        .contains("dev.covbridge.cli.Main source: shared objects file");
  }

  @Test
  void aJarInThePluginsFolderAddsItsFormat() throws Exception {
    Path plugins = Files.createDirectory(installation.resolve("my tools/plugins"));
    Files.copy(Command.TARGET.resolve("examples/target/examples.jar"), plugins.resolve("csv.jar"));

    covbridge("", "convert", INPUT, "-o", "lines.csv");

    assertThat(folder.resolve("lines.csv")).content().startsWith("line,count,path\n3,3,");
  }
}
