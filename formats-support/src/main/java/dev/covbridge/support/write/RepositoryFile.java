package dev.covbridge.support.write;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Position;
import dev.covbridge.format.Feature;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.BranchTallies;
import dev.covbridge.model.Branches;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Metric;
import dev.covbridge.model.Report;
import dev.covbridge.path.FileIdentity;
import dev.covbridge.source.SourcePaths;
import dev.covbridge.source.Sources;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * A file of a report as a service needs it that lays coverage over a checkout: under its path in
 * the repository, and with no line that its source lacks.
 *
 * @param name its path below the first source root, or else its absolute path
 * @param coverage its data, without lines and branches past the end of the source
 * @param source what the writer keeps of the source's bytes; empty if they cannot be read
 * @param <T> the type of that
 */
public record RepositoryFile<T>(String name, FileCoverage coverage, Optional<T> source) {
  /**
   * Returns each file of a report once, sorted by name, and warns of the lines that it drops.
   *
   * @param keep makes from a source's bytes what the writer needs of them; runs on any thread
   */
  public static <T> List<RepositoryFile<T>> allOf(
      Report report, WriteContext context, Function<byte[], T> keep) throws IOException {
    FileIdentity identity = FileIdentity.of(context.sources());
    List<FileCoverage> distinct = identity.unify(report, diagnostic -> {}).files();
    return context.parallelism().map(distinct, file -> of(file, identity, context, keep)).stream()
        .sorted(Comparator.comparing(RepositoryFile::name))
        .toList();
  }

  /**
   * Says whose source could not be read, as in {@code the sources of a.c and 2 more files cannot be
   * read}; nothing if all could.
   */
  public static Optional<String> describeUnread(List<? extends RepositoryFile<?>> files) {
    List<String> names =
        files.stream().filter(file -> file.source().isEmpty()).map(file -> file.name()).toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    int more = names.size() - 1;
    return Optional.of(
        (more == 0 ? "the source of " : "the sources of ")
            + names.get(0)
            + (more == 0 ? "" : " and " + more + (more == 1 ? " more file" : " more files"))
            + " cannot be read");
  }

  private static <T> RepositoryFile<T> of(
      FileCoverage file, FileIdentity identity, WriteContext context, Function<byte[], T> keep) {
    String path = SourcePaths.normalize(file.path());
    Optional<byte[]> content = read(path, context.sources());
    return new RepositoryFile<>(
        identity.shortest(path),
        content.map(bytes -> upTo(lastLine(bytes), file, context)).orElse(file),
        content.map(keep));
  }

  private static Optional<byte[]> read(String path, Sources sources) {
    try {
      return sources.read(path);
    } catch (IOException e) {
      return Optional.empty(); // The writer reports it together with the missing ones.
    }
  }

  /** Counts as the services do: each LF, CRLF or lone CR starts a line, even at the very end. */
  private static int lastLine(byte[] content) {
    String text = new String(content, charsetOfLineBreaks(content));
    int line = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      line += c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1)) ? 1 : 0;
    }
    return line;
  }

  /** Without a byte-order mark of UTF-16 or UTF-32, line breaks are taken to be single bytes. */
  private static Charset charsetOfLineBreaks(byte[] content) {
    String head = HexFormat.of().formatHex(content, 0, Math.min(4, content.length));
    if (head.equals("fffe0000") || head.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    return head.startsWith("fffe") || head.startsWith("feff")
        ? StandardCharsets.UTF_16
        : StandardCharsets.ISO_8859_1;
  }

  private static FileCoverage upTo(int lastLine, FileCoverage file, WriteContext context) {
    Lines lines = file.lines();
    Branches counted = file.countedBranches();
    BranchTallies tallies = file.talliedBranches();
    if ((lines.size() == 0 || lines.number(lines.size() - 1) <= lastLine)
        && (counted.size() == 0 || counted.line(counted.size() - 1) <= lastLine)
        && (tallies.size() == 0 || tallies.line(tallies.size() - 1) <= lastLine)) {
      return file;
    }
    FileCoverage kept =
        file.toBuilder()
            .lines(lines.onLines(line -> line <= lastLine))
            .countedBranches(counted.select(i -> counted.line(i) <= lastLine))
            .talliedBranches(tallies.select(i -> tallies.line(i) <= lastLine))
            .build();
    warnOfDropped(file, kept, context);
    return kept;
  }

  private static void warnOfDropped(FileCoverage file, FileCoverage kept, WriteContext context) {
    int lines = file.lines().size() - kept.lines().size();
    long branches = file.total(Metric.BRANCHES).total() - kept.total(Metric.BRANCHES).total();
    StringJoiner dropped = new StringJoiner(" and ");
    if (lines > 0) {
      dropped.add(lines + (lines == 1 ? " line" : " lines"));
    }
    if (branches > 0) {
      dropped.add(Feature.BRANCHES.describe(branches));
    }
    if (dropped.length() > 0) {
      context.report(
          Diagnostic.of(
              Kind.SOURCE_MISMATCH,
              Position.of(file.path()),
              "dropped " + dropped + " past the end of the source"));
    }
  }
}
