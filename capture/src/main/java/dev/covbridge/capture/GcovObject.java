package dev.covbridge.capture;

import dev.covbridge.capture.internal.GcovHeader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A compiled object with the counters of one run, as gcov is given it.
 *
 * @param notes its {@code .gcno} in the build
 * @param header the header of that file
 * @param counters its {@code .gcda}, if it ran
 * @param argument the absolute path of notes that have just these counters beside them
 */
record GcovObject(Path notes, GcovHeader header, Optional<Path> counters, Path argument) {
  /**
   * gcov reads whatever counters lie beside the notes, so any other pair needs a folder of links.
   */
  static GcovObject of(
      Path notes, GcovHeader header, Optional<Path> counters, ToolWorkspace workspace)
      throws IOException {
    Path sibling = BuildFiles.withSuffix(notes, ".gcda");
    Path argument = notes.toAbsolutePath();
    if (counters.isPresent() ? !counters.get().equals(sibling) : Files.exists(sibling)) {
      argument = workspace.link(workspace.newFolder().resolve(BuildFiles.name(notes)), notes);
      if (counters.isPresent()) {
        workspace.link(BuildFiles.withSuffix(argument, ".gcda"), counters.get());
      }
    }
    return new GcovObject(notes, header, counters, argument);
  }

  /** Returns a line of gcov with the build's own files in place of the links to them. */
  String withOwnNames(String line) {
    String own = line.replace(argument.toString(), notes.toString());
    Path shown = counters.orElse(BuildFiles.withSuffix(notes, ".gcda"));
    return own.replace(BuildFiles.withSuffix(argument, ".gcda").toString(), shown.toString());
  }

  /** Tells whether a line of gcov is about this object. */
  boolean isNamedIn(String line) {
    return line.contains(BuildFiles.withSuffix(argument, ".gc").toString());
  }
}
