package dev.covbridge.internal.pipeline.read;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.internal.helper.files.FileExtension;
import dev.covbridge.internal.helper.items.MangledNames;
import dev.covbridge.internal.place.Checkout;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.source.SourcePaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds relative paths that are one file by their spelling alone, though the reports show different
 * code for them: the {@code src/index.js} of two packages whose sources are not here. Thread-safe.
 */
final class SharedPaths {
  /** Each program has its own instances of a header's templates and inline functions. */
  private static final Set<String> HEADERS =
      Set.of(".h", ".hh", ".hpp", ".hxx", ".inl", ".ipp", ".tcc", ".tpp");

  /** One compiler starts a function at its name, and another at its brace. */
  private static final int LINES_APART = 4;

  private final Checkout checkout;
  private final Map<String, Versions> byPath = new ConcurrentHashMap<>();

  /** The records of one path, in groups that are shown to be of the same code. */
  private static final class Versions {
    private final List<Set<Long>> groups = new ArrayList<>(1);
    private final Set<Long> shapes = new HashSet<>();

    /**
     * Hashes of the lines and functions of the records so far. A repeat can join no more groups.
     */
    private final Set<Long> outlines = new HashSet<>();

    /** The first record is looked at only once a second comes, which most paths never get. */
    private @Nullable PlacedFile first;

    synchronized void add(PlacedFile file) {
      if (shapes.isEmpty()) {
        first = file;
      } else {
        if (first != null) {
          join(first);
          first = null;
        }
        join(file);
      }
      shapes.add(file.shape());
    }

    private void join(PlacedFile file) {
      long outline = file.shape();
      for (FunctionCoverage function : file.file().functionsInAnyOrder()) {
        outline = outline * 1_000_003 + function.name().hashCode() + function.startLine();
      }
      if (!outlines.add(outline)) {
        return;
      }
      List<Set<Long>> sharing =
          groups.stream()
              .filter(group -> marks(file, LINES_APART).anyMatch(group::contains))
              .toList();
      Set<Long> joined = sharing.isEmpty() ? new HashSet<>() : sharing.get(0);
      groups.removeIf(group -> sharing.stream().anyMatch(shared -> shared == group));
      sharing.stream().skip(1).forEach(joined::addAll);
      marks(file, 0).forEach(joined::add);
      groups.add(joined);
    }
  }

  SharedPaths(Checkout checkout) {
    this.checkout = checkout;
  }

  void add(PlacedReport report) {
    for (PlacedFile file : report.files()) {
      String path = file.path();
      if (!file.file().functionsInAnyOrder().isEmpty()
          && !SourcePaths.isAbsolute(path)
          && path.equals(SourcePaths.normalize(file.spellings().get(0)))
          && !HEADERS.contains(FileExtension.of(path))) {
        byPath.computeIfAbsent(path, any -> new Versions()).add(file);
      }
    }
  }

  /** Warns of the paths in doubt that are files of {@code report}. */
  void warn(Report report, Consumer<Diagnostic> log) {
    byPath.forEach(
        (path, versions) -> {
          if (versions.groups.size() > 1
              && report.file(path).isPresent()
              && isOpen(path, versions)) {
            log.accept(
                Diagnostic.of(
                    Kind.SHARED_PATH,
                    Position.of(path),
                    "inputs share none of the functions of this path, so they may mean different"
                        + " files; merged anyway"));
          }
        });
  }

  /**
   * Where the root has the file, there is doubt only if the lines differ and a package has it too.
   */
  private boolean isOpen(String path, Versions versions) {
    return !checkout.exists(path)
        || (versions.shapes.size() > 1 && checkout.endingIn(path).size() > 1);
  }

  /**
   * Returns hashes of what shows another record to be of the same code: a function of the same name
   * that starts within so many lines, or the same lines if the functions may be instances of
   * templates.
   */
  private static LongStream marks(PlacedFile file, int linesApart) {
    List<FunctionCoverage> functions = file.file().functionsInAnyOrder();
    LongStream starts =
        functions.stream()
            .flatMapToLong(
                function -> {
                  int apart = function.anonymousAt().isPresent() ? 0 : linesApart;
                  return IntStream.rangeClosed(-apart, apart)
                      .mapToLong(
                          by ->
                              ((long) function.name().hashCode() << 32)
                                  + function.startLine()
                                  + by);
                });
    return functions.stream().anyMatch(SharedPaths::mayBeAnInstance)
        ? LongStream.concat(LongStream.of(file.shape()), starts)
        : starts;
  }

  private static boolean mayBeAnInstance(FunctionCoverage function) {
    return MangledNames.isMangled(function.name()) || function.name().indexOf('<') > 0;
  }
}
