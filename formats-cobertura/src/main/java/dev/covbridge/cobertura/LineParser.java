package dev.covbridge.cobertura;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.ReadContext;
import dev.covbridge.io.Limit;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Ratio;
import dev.covbridge.support.scan.ImpliedItemLimit;
import dev.covbridge.support.xml.XmlCursor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code <line>} elements. Repeats of a line in one list are different counters, and add up.
 */
final class LineParser {
  private static final Pattern RATIO =
      Pattern.compile("\\(\\s*([0-9]{1,9})\\s*/\\s*([0-9]{1,9})\\s*\\)");
  private static final int SAFE_DIGITS = 18;

  private final XmlCursor cursor;
  private final XMLStreamReader xml;
  private final ReadContext context;
  private final ImpliedItemLimit implied;
  private final Lines.Builder lines = Lines.builder();
  private final Map<String, Ratio> ratios = new HashMap<>();
  private final PlainLine plainLine = new PlainLine();
  private final int mostBranches;
  private TallySum branches = new TallySum();
  private long entries;
  private long warnedOfCounts;

  LineParser(XmlCursor cursor, ReadContext context) {
    this.cursor = cursor;
    this.xml = cursor.events();
    this.context = context;
    this.implied = new ImpliedItemLimit(context);
    this.mostBranches = context.limits().get(Limit.BRANCHES_PER_LINE);
  }

  long entries() {
    return entries;
  }

  /** Reads from {@code <lines>} through its end tag. */
  LinesElement readList() throws XMLStreamException, ReportException {
    lines.clear();
    branches = new TallySum();
    for (int depth = 1; depth > 0; ) {
      while (cursor.take(plainLine)) {
        addPlainLine();
      }
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("line")) {
        readLine();
      } else {
        depth += change(event);
      }
    }
    LinesElement list = new LinesElement();
    list.counts = lines.build();
    list.branches = branches.build();
    return list;
  }

  private void addPlainLine() throws ReportException {
    entries++;
    lines.add(plainLine.number, plainLine.hits);
    if (plainLine.total > 0) {
      checkBranches(plainLine.total);
      branches.add(plainLine.number, plainLine.taken, plainLine.total);
    }
  }

  private void readLine() throws XMLStreamException, ReportException {
    String number = null;
    String hits = null;
    String coverage = "";
    String missing = "";
    boolean isBranch = false;
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      switch (xml.getAttributeLocalName(i)) {
        case "number" -> number = xml.getAttributeValue(i);
        case "hits" -> hits = xml.getAttributeValue(i);
        case "branch" -> isBranch = xml.getAttributeValue(i).equalsIgnoreCase("true");
        case "condition-coverage" -> coverage = xml.getAttributeValue(i);
        case "missing-branches" -> missing = xml.getAttributeValue(i);
        default -> {}
      }
    }
    entries++;
    int line = 0;
    try {
      line = addCount(number, hits);
    } catch (ReportException e) {
      context.skipOrThrow(e);
    }
    Ratio stated = coverage.isEmpty() ? null : ratio(coverage);
    Ratio conditions = readConditions();
    Ratio ratio = stated != null ? stated : conditions;
    if (line > 0 && ratio.total() > 0) {
      addBranches(line, ratio, missing);
    } else if (isBranch && stated == null && warnedOfCounts++ == 0) {
      context.warn(
          Kind.DROPPED_RECORD,
          cursor.line(),
          "dropped the branches of lines that do not say how many they have, such as this one");
    }
  }

  /** Adds a line's count, and returns its number; 0 if it is dropped. */
  private int addCount(@Nullable String number, @Nullable String hits) throws ReportException {
    if (number == null || hits == null) {
      throw cursor.malformed("a <line> has no " + (number == null ? "number" : "hits"));
    }
    int line = lineNumber(number);
    long count = plain(hits);
    count = count >= 0 ? count : oddCount(hits);
    if (line < 1) {
      context.warn(
          Kind.DROPPED_RECORD, cursor.line(), "dropped a <line>: there is no line " + line);
      return 0;
    }
    lines.add(line, count);
    return line;
  }

  /**
   * coverage.py lists where the missed branches lead. That helps only if it tells them all apart.
   */
  private void addBranches(int line, Ratio ratio, String missing) throws ReportException {
    checkBranches((int) ratio.total());
    Set<String> missed = missing.isEmpty() ? Set.of() : Set.copyOf(List.of(missing.split(",", -1)));
    if (missed.size() == ratio.missed()) {
      branches.addMissing(line, (int) ratio.total(), missed);
    } else {
      branches.add(line, (int) ratio.covered(), (int) ratio.total());
    }
  }

  private void checkBranches(int total) throws ReportException {
    if (total > mostBranches) {
      throw cursor.exceeded(Limit.BRANCHES_PER_LINE);
    }
    implied.listed(1);
    implied.implied(total, 0);
  }

  private int lineNumber(String text) throws ReportException {
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      throw cursor.malformed("expected a line number but found " + Diagnostic.quote(text));
    }
  }

  private long oddCount(String text) throws ReportException {
    try {
      return context.count(text, cursor.line(), "");
    } catch (ReportException e) {
      throw cursor.malformed(e.diagnostic().message());
    }
  }

  /**
   * Returns the {@code (a/b)} of a condition-coverage, of which a report has few different ones.
   */
  private @Nullable Ratio ratio(String coverage) {
    Ratio known = ratios.get(coverage);
    if (known != null) {
      return known;
    }
    Matcher found = RATIO.matcher(coverage);
    if (!found.find()) {
      return null;
    }
    long taken = Long.parseLong(found.group(1));
    long total = Long.parseLong(found.group(2));
    if (taken > total) {
      context.warn(
          Kind.INEXACT_COUNT,
          cursor.line(),
          taken + " of " + total + " branches cannot be taken; read as all of them");
      return new Ratio(total, total);
    }
    Ratio ratio = new Ratio(taken, total);
    if (ratios.size() < 1000) {
      ratios.put(coverage, ratio);
    }
    return ratio;
  }

  /**
   * Reads through the line's end tag. Conditions valued 0 or 1, as grcov has them, are branches.
   */
  private Ratio readConditions() throws XMLStreamException {
    int taken = 0;
    int total = 0;
    boolean plain = true;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      depth += change(event);
      if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("condition")) {
        long value = plain(cursor.attribute("coverage", ""));
        plain &= value == 0 || value == 1;
        taken += value == 1 ? 1 : 0;
        total++;
      }
    }
    return plain && total > 0 ? new Ratio(taken, total) : Ratio.NONE;
  }

  private static int change(int event) {
    return event == XMLStreamConstants.START_ELEMENT
        ? 1
        : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
  }

  /** Returns the value of plain digits, or -1. */
  private static long plain(String text) {
    long value = text.isEmpty() || text.length() > SAFE_DIGITS ? -1 : 0;
    for (int i = 0; i < text.length() && value >= 0; i++) {
      int digit = text.charAt(i) - '0';
      value = digit < 0 || digit > 9 ? -1 : value * 10 + digit;
    }
    return value;
  }
}
