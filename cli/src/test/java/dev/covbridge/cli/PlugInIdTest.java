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

/** A plug-in whose ID a bundled format has too. */
public class PlugInIdTest {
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
  void thePlugInWinsThoughItComesLastOnTheClassPath(@TempDir Path jar) throws IOException {
    Path services = Files.createDirectories(jar.resolve("META-INF/services"));
    Files.writeString(services.resolve(Format.class.getName()), OwnSonar.class.getName());

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      assertThat(Formats.installed(loader).all())
          .filteredOn(format -> format.id().equals("sonar"))
          .singleElement()
          .isInstanceOf(OwnSonar.class);
    }
  }
}
