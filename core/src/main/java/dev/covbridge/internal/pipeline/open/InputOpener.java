package dev.covbridge.internal.pipeline.open;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.decode.PeekStream;
import dev.covbridge.internal.helper.files.Compression;
import dev.covbridge.internal.helper.files.OnDemandStream;
import dev.covbridge.internal.helper.link.RequiredLibrary;
import dev.covbridge.internal.helper.log.Causes;
import dev.covbridge.internal.helper.log.ErrorPolicy;
import dev.covbridge.internal.helper.work.Interrupts;
import dev.covbridge.internal.helper.work.TaskQueue;
import dev.covbridge.io.Input;
import dev.covbridge.io.Limit;
import dev.covbridge.io.Limits;
import dev.covbridge.io.Parallelism;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Takes inputs apart down to plain streams, and has those read in parallel. Used once. */
public final class InputOpener {
  /** Reads a stream that is neither compressed nor an archive. Called from several threads. */
  public interface Handler {
    /** Reads it or skips it, and tells the entry's origin which. */
    void read(InputFile entry, PeekStream in) throws IOException;

    /** Hears that all the files of a {@linkplain InputFile#folder folder} were read. */
    void folderEnded(String folder) throws IOException;
  }

  static final int TAR_BLOCK = 512;

  private final Handler handler;
  private final SearchRules rules;
  private final TaskQueue queue;
  private final Limits limits;
  private final ErrorPolicy errors;
  private final Consumer<Diagnostic> log;
  private final LongConsumer progress;
  private final OpenFolders folders;
  private final Set<ZipMembers> openZips = ConcurrentHashMap.newKeySet();

  /** Creates an opener that tells {@code progress} of the bytes that it reads. */
  public InputOpener(
      Handler handler,
      SearchRules rules,
      Parallelism parallelism,
      Limits limits,
      ErrorPolicy errors,
      Consumer<Diagnostic> log,
      LongConsumer progress) {
    this.handler = handler;
    this.folders = new OpenFolders(handler);
    this.rules = rules;
    this.queue = new TaskQueue(parallelism.executor(), parallelism.threads());
    this.limits = limits;
    this.errors = errors;
    this.log = log;
    this.progress = progress;
  }

  /** Reads every input, and returns what was found in each. Failures go to the error policy. */
  public List<InputFindings> open(Map<String, List<Input>> inputsByLabel) throws IOException {
    Map<Input, InputFindings> byInput = new LinkedHashMap<>();
    inputsByLabel.forEach(
        (label, inputs) ->
            inputs.forEach(
                input -> byInput.computeIfAbsent(input, InputFindings::new).labels().add(label)));
    List<InputFindings> origins = new ArrayList<>(byInput.values());
    // A file gets the name by which it is first reached, whatever the order of the arguments.
    origins.sort(InputOpener::compare);
    FolderWalker walker = new FolderWalker(rules, errors, log);
    origins.forEach(origin -> start(origin, walker));
    // A folder ends with its last task, so all are made before the first can run.
    List<TaskQueue.Task> tasks = new ArrayList<>();
    walker.forEachFile((entry, path) -> tasks.add(guarded(entry, () -> openFile(entry, path))));
    tasks.forEach(queue::add);
    try {
      queue.finish();
    } finally {
      // A failure drops the waiting tasks, the last of which would have closed its zip.
      openZips.forEach(ZipMembers::close);
    }
    origins.forEach(origin -> origin.failIfNoReport(errors));
    return origins;
  }

  /** Named files come before what is searched, and streams before those. */
  private static int compare(InputFindings first, InputFindings second) {
    Input a = first.input();
    Input b = second.input();
    int order = Boolean.compare(isSearched(a), isSearched(b));
    order = order != 0 ? order : sortName(a).compareTo(sortName(b));
    return order != 0 ? order : a.test().orElse("").compareTo(b.test().orElse(""));
  }

  private static String sortName(Input input) {
    return input.stream().isPresent() ? "" : input.name();
  }

  private static boolean isSearched(Input input) {
    return input.stream().isEmpty() && input.path().map(Files::isDirectory).orElse(true);
  }

  private void start(InputFindings origin, FolderWalker walker) {
    Input input = origin.input();
    if (input.path().isPresent()) {
      walker.named(origin, input.path().get());
    } else if (input.stream().isPresent()) {
      InputFile entry =
          new InputFile(
              origin, origin.labels(), input.name(), "", "", InputFile.Reach.NAMED, false, 0);
      queue.add(guarded(entry, () -> openStream(entry, input.stream().get())));
    } else {
      walker.matching(origin, input.name());
    }
  }

  InputFile member(InputFile archive, String path) {
    return archive.member(path, rules);
  }

  OpenFolders folders() {
    return folders;
  }

  /**
   * Returns a task whose failure counts against {@code entry} and leaves other tasks alone. The
   * entry's folder is open until the task has run.
   */
  TaskQueue.Task guarded(InputFile entry, TaskQueue.Task task) {
    folders.hold(entry.folder());
    return () -> {
      try {
        if (errors.isPointless(entry.name())) {
          entry.origin().accountFor();
        } else if (!rules.leavesOut(entry)) {
          task.run();
        }
      } catch (IOException e) {
        Interrupts.rethrow(e);
        if (queue.hasFailed()) {
          throw e;
        }
        entry.origin().accountFor();
        errors.failed(entry.name(), Causes.unreadable(entry.name(), e));
      } catch (LinkageError e) {
        entry.origin().accountFor();
        errors.failed(entry.name(), RequiredLibrary.missing(entry.name(), e));
      }
      folders.release(entry.folder());
    };
  }

  /** A listener's exception ends the load, though a decoder would take it for corrupt data. */
  private void tellProgress(long bytes) {
    try {
      progress.accept(bytes);
    } catch (RuntimeException e) {
      queue.fail(e);
      throw e;
    }
  }

  /** A caller's own stream stays open. One that opens on demand holds nothing once it is read. */
  private void openStream(InputFile entry, InputStream stream) throws IOException {
    try (OnDemandStream owned = stream instanceof OnDemandStream onDemand ? onDemand : null) {
      unpack(
          entry, new PeekStream(FailureNamingStream.raw(stream, entry.name(), this::tellProgress)));
    }
  }

  private void openFile(InputFile entry, Path path) throws IOException {
    try (InputStream file =
        FailureNamingStream.raw(Files.newInputStream(path), entry.name(), this::tellProgress)) {
      PeekStream in = new PeekStream(file);
      if (isZip(in.peek(TAR_BLOCK)) && Files.isRegularFile(path)) {
        new ZipMembers(this, entry, path, openZips).schedule(queue, this::tellProgress);
      } else {
        unpack(entry, in);
      }
    }
  }

  /** Removes one layer after the other, until the handler can read what is left. */
  void unpack(InputFile entry, PeekStream in) throws IOException {
    if (entry.depth() > limits.get(Limit.CONTAINER_DEPTH)) {
      throw limits.exceeded(Limit.CONTAINER_DEPTH, Position.of(entry.name()));
    }
    String head = in.peek(TAR_BLOCK);
    Compression compression = Compression.ofContent(head).orElse(null);
    if (hasTarMagic(head)
        && head.indexOf(0) >= 0
        && !isZip(head)
        && (compression == null || head.charAt(99) == 0)) {
      new StreamedArchive(this, queue, entry, limits).readTar(in);
    } else if (compression != null) {
      String kind = compression.label();
      int window = limits.get(Limit.DECOMPRESSION_WINDOW);
      InputStream decoder =
          FailureNamingStream.decode(
              entry.name(), kind, () -> compression.decompress(in, entry.name(), window));
      try (InputStream plain = FailureNamingStream.decoded(decoder, entry.name(), kind)) {
        unpack(entry.decompressed(), new PeekStream(plain));
      }
    } else if (isZip(head)) {
      new StreamedArchive(this, queue, entry, limits).readZip(in);
    } else {
      handler.read(entry, in);
    }
  }

  static boolean hasTarMagic(String head) {
    return head.startsWith("ustar", 257);
  }

  private static boolean isZip(String head) {
    return head.startsWith("PK\3\4") || head.startsWith("PK\5\6") || head.startsWith("PK\7\b");
  }
}
