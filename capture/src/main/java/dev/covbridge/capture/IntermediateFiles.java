package dev.covbridge.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.files.ProgramSearch;
import dev.covbridge.source.SourcePaths;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Joins the files that {@code gcov -i} wrote. Their sources may be relative to an unknown folder.
 * Thread-safe.
 */
final class IntermediateFiles {
  /** Makes the text a report even if the objects have no code. */
  private static final String START = "version:0.0\n";

  private static final String SOURCE = "file:";
  private static final String FUNCTION_WITHOUT_A_LINE = "function:0,";

  private final CaptureLog log;

  /** For each relative source that was not found, the folders of the objects made from it. */
  private final Map<String, Set<Path>> foldersByLostSource = new HashMap<>();

  IntermediateFiles(CaptureLog log) {
    this.log = log;
  }

  byte[] join(ToolRun run, List<GcovObject> objects) throws IOException {
    StringBuilder text = new StringBuilder(START);
    for (GcovObject object : objects) {
      // GCC's gcov, which gets one object at a time, names its files in more than one way.
      String name = BuildFiles.name(object.argument()) + ".gcov";
      List<Path> files =
          objects.size() > 1
              ? List.of(run.folder().resolve(name))
              : ProgramSearch.children(run.folder()).stream()
                  .filter(file -> BuildFiles.name(file).endsWith(".gcov"))
                  .toList();
      for (Path file : files) {
        if (!Files.exists(file)) {
          throw run.failure(object.notes().toString(), List.of("it did not write " + name));
        }
        append(Files.readString(file, ISO_8859_1), object.notes(), text);
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  /** The text holds one character for each byte, so that the reader judges the encoding. */
  private void append(String file, Path notes, StringBuilder text) throws IOException {
    boolean namesItsFolder = file.contains("\ncwd:");
    for (String line : file.lines().toList()) {
      if (line.startsWith(FUNCTION_WITHOUT_A_LINE)) {
        noteFunctionWithoutALine();
      } else {
        String own = line.startsWith(SOURCE) && !namesItsFolder ? placed(line, notes) : line;
        if (own.startsWith(SOURCE)) {
          log.warnIfNewer(source(own), notes);
        }
        text.append(own).append('\n');
      }
    }
  }

  /** clang makes one for each global variable with a constructor, so it is worth no warning. */
  private void noteFunctionWithoutALine() {
    log.accept(
        Diagnostic.of(
            Kind.COUNTED_DIFFERENTLY,
            "left out the functions that the compiler added on line 0, such as those that set up global variables"));
  }

  /** A relative source belongs to the nearest folder at or above the notes that has it. */
  private String placed(String line, Path notes) throws IOException {
    String source = source(line);
    Path folder =
        SourcePaths.isAbsolute(source) ? null : notes.toAbsolutePath().normalize().getParent();
    for (; folder != null; folder = folder.getParent()) {
      File file = new File(folder.toFile(), source);
      if (file.isFile()) {
        String folded = SourcePaths.resolve(folder.toString(), source);
        String path = source.contains("..") ? throughLinks(file, folded) : folded;
        return SOURCE + new String(path.getBytes(UTF_8), ISO_8859_1);
      }
    }
    // The loader finds a source that lies under the working directory.
    if (!SourcePaths.isAbsolute(source) && !new File(source).isFile()) {
      warnIfShared(source, notes);
    }
    return line;
  }

  private static String source(String line) {
    return new String(line.substring(SOURCE.length()).getBytes(ISO_8859_1), UTF_8);
  }

  /** Behind a symbolic link, {@code ..} leads elsewhere than the text of the path says. */
  private static String throughLinks(File file, String folded) throws IOException {
    String real = file.getCanonicalPath();
    return new File(folded).getCanonicalPath().equals(real) ? folded : real;
  }

  /** Objects share headers, but two folders' {@code main.o} may each have a {@code main.c}. */
  private synchronized void warnIfShared(String source, Path notes) {
    String object = BuildFiles.name(BuildFiles.withSuffix(notes, ""));
    String name = source.substring(source.lastIndexOf('/') + 1);
    if (name.equals(object) || name.matches(Pattern.quote(object) + "\\.(?i:c|cc|cpp|cxx|mm?)")) {
      Set<Path> folders = foldersByLostSource.computeIfAbsent(source, any -> new HashSet<>());
      if (folders.add(notes.resolveSibling(".")) && folders.size() == 2) {
        log.accept(
            Diagnostic.of(
                    Kind.AMBIGUOUS_PATH,
                    Position.of(source),
                    "objects in several folders were made from a source of this name, which was not found, so different files may count as one")
                .withAdvice("give the compiler absolute paths"));
      }
    }
  }
}
