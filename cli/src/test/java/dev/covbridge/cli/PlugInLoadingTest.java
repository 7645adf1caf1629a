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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = providing("com.acme.Gone", jar)) {
      Thread.currentThread().setContextClassLoader(loader);

      Run run = Run.of("summary", "lcov.info");

      assertThat(run.exit()).isEqualTo(3);
      assertThat(run.err()).contains("a format cannot be loaded", "com.acme.Gone").hasLineCount(2);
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
