package dev.covbridge.capture;

import dev.covbridge.capture.internal.FileBytes;
import dev.covbridge.capture.internal.NotesSources;
import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.internal.helper.files.OnDemandStream;
import dev.covbridge.io.Input;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    return objects.get(0).notes()
        + (objects.size() == 1 ? "" : " and " + (objects.size() - 1) + " more");
  }

  private static long size(GcovObject object) {
    return object.notes().toFile().length();
  }

  private InputStream open() throws IOException {
    if (tool.printsJson() && !keepGoing) {
      ToolRun run = workspace.stream(command);
      return run.output(() -> judge(run));
    }
    return new ByteArrayInputStream(output());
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
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (GcovObject object : objects) {
      GcovBatch alone = new GcovBatch(tool, keepGoing, intermediate, workspace, log);
      if (objects.size() > 1) {
        alone.add(object);
      } else {
        log.warnOfStale(object.counters().orElseThrow());
        alone.add(GcovObject.of(object.notes(), object.header(), Optional.empty(), workspace));
      }
      joined.writeBytes(alone.output());
    }
    return joined.toByteArray();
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
    for (GcovObject object : objects) {
      object.counters().ifPresent(log::used);
      if (tool.printsJson()) {
        // gcov looks for a relative source in its own working folder, and so never finds it newer.
        FileBytes.parse(object.notes(), NotesSources::relative)
            .forEach(source -> log.warnIfNewer(source, object.notes()));
      }
    }
  }
}
