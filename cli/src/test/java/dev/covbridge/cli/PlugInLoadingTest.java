package dev.covbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Support;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plug-ins that are found on the class path. */
public class PlugInLoadingTest {
  /** A third party's writer. */
  public static class OwnSonar implements Format {
    @Override
    public String id() {
      return "sonar";
    }

    @Override
    public String description() {
      return "a plug-in";
    }

    @Override
    public Support support(Feature feature) {
      return Support.NONE;
    }
  }

  /** A writer that throws when it is asked what it holds or takes. */
  public static class Faulty extends OwnSonar {
    @Override
    public Support support(Feature feature) {
      throw new IllegalArgumentException("oops");
    }

    @Override
    public boolean canWrite() {
      return true;
    }

    @Override
    public Set<String> options() {
      return Set.of("size");
    }

    @Override
    public void checkOption(String name, String value) {
      throw new NoClassDefFoundError("oops");
    }
  }

  /** A format that cannot even say its ID. */
  public static class Nameless extends OwnSonar {
    @Override
    public String id() {
      throw new IllegalStateException("oops");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Faulty, formats, the format sonar failed in support()",
    "Faulty, convert - --to sonar --option size=1, the format sonar failed in checkOption()",
    "Nameless, formats, $Nameless failed"
  })
  void aPlugInThatThrowsIsNamed(String type, String command, String error, @TempDir Path jar)
      throws IOException {
    Run run = runWith(getClass().getName() + "$" + type, jar, command);

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains(error, "oops").doesNotContain("bug in covbridge");
  }

  @Test
  void aPlugInWithABundledIdWinsThoughItComesLastOnTheClassPath(@TempDir Path jar)
      throws IOException {
    try (URLClassLoader loader = providing(OwnSonar.class.getName(), jar)) {
      assertThat(Formats.installed(loader).all())
          .filteredOn(format -> format.id().equals("sonar"))
          .singleElement()
          .isInstanceOf(OwnSonar.class);
    }
  }

  @Test
  void aPlugInThatCannotBeLoadedIsAnErrorWithoutAStackTrace(@TempDir Path jar) throws IOException {
    Run run = runWith("com.acme.Gone", jar, "summary lcov.info");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("a format cannot be loaded", "com.acme.Gone").hasLineCount(2);
  }

  private Run runWith(String className, Path jar, String command) throws IOException {
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = providing(className, jar)) {
      Thread.currentThread().setContextClassLoader(loader);
      return Run.of((Object[]) command.split(" ", -1));
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  private URLClassLoader providing(String className, Path jar) throws IOException {
    Path services = Files.createDirectories(jar.resolve("META-INF/services"));
    Files.writeString(services.resolve(Format.class.getName()), className);
    return new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader());
  }
}
