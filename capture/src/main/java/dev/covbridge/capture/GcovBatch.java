package dev.covbridge.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.covbridge.capture.internal.FileBytes;
import dev.covbridge.capture.internal.NotesSources;
import dev.covbridge.capture.internal.PathStart;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.files.OnDemandStream;
import dev.covbridge.internal.helper.log.Words;
import dev.covbridge.io.Input;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The objects that one gcov process is given. It starts when the loader reads its input. */
final class GcovBatch {
  /** gcov's memory grows with all the notes that it has read. */
  private static final long MOST_BYTES_OF_NOTES = 4 << 20;

  /** Windows allows a command line of 32,767 characters. */
  private static final int MOST_CHARACTERS = 30_000;

  private static final int QUOTES_AND_SPACE = 3;
  private static final int EXIT_OF_OTHER_VERSION = 3;
  private static final Pattern HARMLESS =
      Pattern.compile("assuming not executed$|no functions found$|displayed only once");
  private static final Pattern OTHER_VERSION = Pattern.compile("version '.*', prefer ");
  private static final Pattern OTHER_CODE =
      Pattern.compile("checksum mismatch|profile mismatch for");
  private static final String NEWER_SOURCE = "source file is newer than";

  private final GcovTool tool;
  private final boolean keepGoing;
  private final IntermediateFiles intermediate;
  private final ToolWorkspace workspace;
  private final CaptureLog log;
  private final List<GcovObject> objects = new ArrayList<>();
  private final List<String> command;
  private long bytes;

  /**
   * When keeping going, a batch is one object, and nothing is read before gcov has ended well. So a
   * failure costs no other object and leaves no wrong count behind.
   */
  GcovBatch(
      GcovTool tool,
      boolean keepGoing,
      IntermediateFiles intermediate,
      ToolWorkspace workspace,
      CaptureLog log) {
    this.intermediate = intermediate;
    this.tool = tool;
    this.keepGoing = keepGoing;
    this.workspace = workspace;
    this.log = log;
    this.command = new ArrayList<>(tool.command());
  }

  boolean hasRoomFor(GcovObject object) {
    int characters = object.argument().toString().length() + QUOTES_AND_SPACE;
    for (String word : command) {
      characters += word.length() + QUOTES_AND_SPACE;
    }
    // Intermediate text goes to a file named after the notes, whatever their folder.
    String name = BuildFiles.name(object.argument());
    return !keepGoing
        && objects.size() < tool.mostFiles()
        && characters < MOST_CHARACTERS
        && bytes + size(object) <= MOST_BYTES_OF_NOTES
        && (tool.printsJson()
            || objects.stream()
                .noneMatch(other -> BuildFiles.name(other.argument()).equalsIgnoreCase(name)));
  }

  void add(GcovObject object) {
    objects.add(object);
    command.add(object.argument().toString());
    bytes += size(object);
  }

  Input input() {
    return Input.of(new OnDemandStream(this::open), name());
  }

  private String name() {
    return Words.andMore(objects.get(0).notes().toString(), objects.size() - 1);
  }

  private static long size(GcovObject object) {
    return object.notes().toFile().length();
  }

  private InputStream open() throws IOException {
    Set<PathStart> starts = EnumSet.noneOf(PathStart.class);
    for (GcovObject object : tool.printsJson() ? objects : List.<GcovObject>of()) {
      starts.add(checkRelativeSources(object.notes()));
    }
    if (starts.contains(PathStart.MAPPED_FOLDER)) {
      return new ByteArrayInputStream(
          starts.contains(PathStart.COMPILER_FOLDER)
              ? outputOfEachAlone()
              : withoutFolders(output()));
    }
    if (tool.printsJson() && !keepGoing) {
      ToolRun run = workspace.stream(command);
      return run.output(() -> judge(run));
    }
    return new ByteArrayInputStream(output());
  }

  /**
   * Warns of relative sources that are newer than the notes, which gcov seeks in its own working
   * folder and so never finds. Returns where they start: {@code ./a.c} may also have been typed so.
   */
  private PathStart checkRelativeSources(Path notes) throws IOException {
    NotesSources.Relative sources = FileBytes.parse(notes, NotesSources::relative);
    boolean found = false;
    for (String path : sources.paths()) {
      File source = new File(sources.folder(), path);
      log.warnIfNewer(source.getPath(), notes);
      found |= source.isFile() || new File(notes.toFile().getParentFile(), path).isFile();
    }
    return found ? PathStart.COMPILER_FOLDER : PathStart.of(sources.paths());
  }

  /** Renames the key of the compiler's folder, so that the reader joins no path to it. */
  private static byte[] withoutFolders(byte[] json) {
    return new String(json, ISO_8859_1)
        .replace("\"current_working_directory\":", "\"compiled_in\":")
        .getBytes(ISO_8859_1);
  }

  private byte[] outputOfEachAlone() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (GcovObject object : objects) {
      try (InputStream output = alone(object).open()) {
        output.transferTo(joined);
      }
    }
    return joined.toByteArray();
  }

  private GcovBatch alone(GcovObject object) {
    GcovBatch batch = new GcovBatch(tool, keepGoing, intermediate, workspace, log);
    batch.add(object);
    return batch;
  }

  private byte[] output() throws IOException {
    try (ToolRun run = workspace.run(command)) {
      boolean stale =
          run.errorLines().stream().anyMatch(OTHER_CODE.asPredicate())
              && objects.stream().anyMatch(object -> object.counters().isPresent());
      if (!stale) {
        judge(run);
        return tool.printsJson()
            ? Files.readAllBytes(run.outputFile())
            : intermediate.join(run, objects);
      }
    }
    return outputWithoutStaleCounters();
  }

  /**
   * clang keeps an object's stamp when code only moves, so that just its gcov sees that counters
   * are stale. Its message names no file, so each object is run again alone.
   */
  private byte[] outputWithoutStaleCounters() throws IOException {
    if (objects.size() > 1) {
      return outputOfEachAlone();
    }
    GcovObject stale = objects.get(0);
    log.warnOfStale(stale.counters().orElseThrow());
    return alone(GcovObject.of(stale.notes(), stale.header(), Optional.empty(), workspace))
        .output();
  }

  /** Several gcovs exit with 0 after an error, so what they say counts too. */
  private void judge(ToolRun run) throws IOException {
    List<String> errors = new ArrayList<>();
    String culprit = null;
    boolean otherVersion = false;
    for (String line : run.errorLines()) {
      if (HARMLESS.matcher(line).find()) {
        continue;
      }
      Optional<GcovObject> about =
          objects.stream().filter(object -> object.isNamedIn(line)).findFirst();
      String said = about.map(object -> object.withOwnNames(line)).orElse(line);
      boolean prefers = OTHER_VERSION.matcher(line).find();
      otherVersion |= prefers;
      if (prefers || line.contains(NEWER_SOURCE)) {
        log.accept(
            Diagnostic.of(Kind.TOOL_WARNING, "gcov says: " + said)
                .withAdvice(
                    prefers ? "install the compiler's own gcov" : "build and run the tests again"));
      } else {
        errors.add(said);
        culprit = culprit == null && about.isPresent() ? about.get().notes().toString() : culprit;
      }
    }
    log.advance(objects.size());
    int code = run.exitCode();
    if (!errors.isEmpty() || (code != 0 && !(otherVersion && code == EXIT_OF_OTHER_VERSION))) {
      throw run.failure(culprit == null ? name() : culprit, errors);
    }
    objects.forEach(object -> object.counters().ifPresent(log::used));
  }
}
