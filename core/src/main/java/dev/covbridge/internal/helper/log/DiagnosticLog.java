package dev.covbridge.internal.helper.log;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.Level;
import dev.covbridge.diagnostics.Position;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Collects diagnostics from any thread, and hands them on in an order that does not depend on
 * timing. A single step keeps them all. Only the loader, the writer and a capture fold them, since
 * only they know whether the caller wants every warning.
 */
public final class DiagnosticLog implements Consumer<Diagnostic> {
  private static final int SHOWN = 5;
  private static final Set<Kind> FREQUENT_NOTES =
      EnumSet.of(Kind.UNLISTED_ITEMS, Kind.COUNTED_DIFFERENTLY, Kind.REPEATED_NAME);
  private static final Position NOWHERE = Position.of("");

  private final Map<Kind, TreeSet<Diagnostic>> first = new EnumMap<>(Kind.class);
  private final Map<Kind, Long> folded = new EnumMap<>(Kind.class);
  private final boolean folds;

  /** Creates a log that keeps everything. */
  public DiagnosticLog() {
    this(false);
  }

  private DiagnosticLog(boolean folds) {
    this.folds = folds;
  }

  /**
   * Returns a log in bounded memory: of each kind of warning the first few stay, and the rest
   * become a count. With {@code allWarnings}, it keeps everything.
   */
  public static DiagnosticLog foldingUnless(boolean allWarnings) {
    return new DiagnosticLog(!allWarnings);
  }

  @Override
  public synchronized void accept(Diagnostic diagnostic) {
    TreeSet<Diagnostic> kept =
        first.computeIfAbsent(diagnostic.kind(), kind -> new TreeSet<>(DiagnosticLog::compare));
    kept.add(diagnostic);
    if (folds && kept.size() > shownOf(diagnostic)) {
      kept.pollLast();
      fold(diagnostic.kind(), 1);
    }
  }

  /** Each module's report may lack a generated source, and one note is enough for all. */
  private static int shownOf(Diagnostic diagnostic) {
    if (diagnostic.kind() == Kind.SOURCES_NOT_FOUND) {
      return 1;
    }
    boolean isRare =
        diagnostic.level() == Level.NOTE && !FREQUENT_NOTES.contains(diagnostic.kind());
    return isRare ? Integer.MAX_VALUE : SHOWN;
  }

  /** Hands everything to {@code listener}, on the calling thread, and forgets it. */
  public void flushTo(Consumer<Diagnostic> listener) {
    for (Diagnostic diagnostic : drain()) {
      listener.accept(diagnostic);
    }
  }

  /** Adds everything, and the counts of what was folded, to another log. */
  public synchronized void copyTo(DiagnosticLog other) {
    first.values().forEach(kept -> kept.forEach(other));
    folded.forEach(other::fold);
  }

  private synchronized void fold(Kind kind, long more) {
    folded.merge(kind, more, Long::sum);
  }

  private synchronized List<Diagnostic> drain() {
    List<Diagnostic> all = new ArrayList<>();
    for (Map.Entry<Kind, TreeSet<Diagnostic>> entry : first.entrySet()) {
      all.addAll(entry.getValue());
      Long more = folded.get(entry.getKey());
      if (more != null && entry.getValue().size() == 1) {
        all.add(withCount(all.remove(all.size() - 1), more));
      } else if (more != null) {
        String kind = entry.getKey().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        all.add(Diagnostic.of(entry.getKey(), more + " more of this kind (" + kind + ")"));
      }
    }
    first.clear();
    folded.clear();
    return all;
  }

  private static Diagnostic withCount(Diagnostic one, long more) {
    String message = one.message() + " (and " + more + " more of this kind)";
    return Causes.withAdviceOf(Causes.atPlaceOf(one, one.kind(), message), one);
  }

  private static int compare(Diagnostic a, Diagnostic b) {
    Position p = a.position().orElse(NOWHERE);
    Position q = b.position().orElse(NOWHERE);
    int order = p.name().compareTo(q.name());
    order = order != 0 ? order : Long.compare(p.line().orElse(0), q.line().orElse(0));
    order = order != 0 ? order : Long.compare(p.column().orElse(0), q.column().orElse(0));
    return order != 0 ? order : a.message().compareTo(b.message());
  }
}
