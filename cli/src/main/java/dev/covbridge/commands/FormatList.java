package dev.covbridge.commands;

import dev.covbridge.format.Format;
import dev.covbridge.format.Formats;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.ServiceConfigurationError;

/**
 * A file that names the installed formats, in the form of a service file. To find them otherwise,
 * Java opens every jar, which takes a tenth of a short run. The launcher keeps such a file beside
 * its start-up archive.
 */
public final class FormatList {
  private FormatList() {}

  /** Writes the list of the formats that are installed. */
  public static void write(Path file) throws IOException {
    List<Format> formats = Formats.installed().all();
    Files.write(file, formats.stream().map(format -> format.getClass().getName()).toList());
  }

  /** Returns the formats of a list; the installed ones if its name is empty or it is damaged. */
  static Formats read(String file) {
    try {
      Formats listed = file.isEmpty() ? null : Formats.installed(new ListLoader(new File(file)));
      return listed == null || listed.all().isEmpty() ? Formats.installed() : listed;
    } catch (ServiceConfigurationError e) {
      return Formats.installed();
    }
  }

  /** Answers the search for service files with the list. */
  private static final class ListLoader extends ClassLoader {
    private final File list;

    ListLoader(File list) {
      super(Format.class.getClassLoader());
      this.list = list;
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return Collections.enumeration(List.of(list.toURI().toURL()));
    }
  }
}
