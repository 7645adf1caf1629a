package dev.covbridge.lcov;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.io.Limits;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.FunctionCoverage;
import dev.covbridge.support.scan.LineScanner;
import dev.covbridge.support.scan.NameTable;
import dev.covbridge.support.scan.Stencil;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of a section and the file that it stands for. To learn where each count goes, the
 * ordinary parser reads a copy whose counts are the numbers of their holes, so that no rule of the
 * format is stated twice.
 */
final class SectionStencil {
  private final Stencil stencil;
  private final FileCoverage shape;

  private SectionStencil(Stencil stencil, FileCoverage shape) {
    this.stencil = stencil;
    this.shape = shape;
  }

  /** Returns null where the records after SF need a warning, or several add up to one count. */
  static @Nullable SectionStencil of(String path, byte[] text, NameTable names, Limits limits)
      throws IOException {
    Stencil.Holes holes = new Stencil.Holes();
    ByteArrayOutputStream numbered = new ByteArrayOutputStream(2 * text.length);
    numbered.writeBytes(("SF:" + path + "\n").getBytes(UTF_8));
    int unplaced = cut(text, holes, numbered);
    FileCoverage probe = unplaced < 0 ? null : parse(numbered.toByteArray(), names, limits);
    if (probe == null) {
      return null;
    }
    long[] numbers = probe.counts();
    for (int place = 0; place < numbers.length; place++) {
      if (numbers[place] != 0 && !holes.place(numbers[place] - 1, place)) {
        return null;
      }
      unplaced -= numbers[place] == 0 ? 0 : 1;
    }
    if (unplaced != 0) {
      return null;
    }
    Stencil stencil = new Stencil(text, holes, numbers.length);
    return new SectionStencil(stencil, withSharedNames(probe.withCounts(stencil.counts())));
  }

  /** Threads have a stencil each, and a sum knows a name quickest where it is the same string. */
  private static FileCoverage withSharedNames(FileCoverage file) {
    List<FunctionCoverage> functions = new ArrayList<>(file.functions());
    functions.replaceAll(function -> function.withName(function.name().intern()));
    return file.toBuilder().functions(functions).build();
  }

  @Nullable FileCoverage take(LineScanner line) throws IOException {
    long[] counts = line.shortcuts().takeMatch(stencil);
    return counts == null ? null : shape.withCounts(counts);
  }

  /** Finds the holes and numbers them from 1. Returns how many hold a count, or -1 for odd text. */
  private static int cut(byte[] text, Stencil.Holes holes, ByteArrayOutputStream numbered) {
    String all = new String(text, ISO_8859_1);
    int counts = 0;
    int copied = 0;
    for (int from = 0, to; from < all.length(); from = to + 1) {
      to = all.indexOf('\n', from);
      RecordTag tag = RecordTag.at(text, from);
      int start =
          switch (tag) {
            case DA, FNA -> all.indexOf(',', from) + 1;
            case BRDA -> all.lastIndexOf(',', to) + 1;
            case FNDA, LH, FNH, BRH -> from + tag.prefix.length;
            case FN, FNL, VER, LF, FNF, BRF, END -> 0;
            default -> -1;
          };
      int end = start <= from || start > to ? -1 : endOfCount(text, start, tag == RecordTag.BRDA);
      if (start != 0 && end < 0) {
        return -1;
      }
      int hole = start == 0 ? -1 : holes.add(start, end, tag == RecordTag.BRDA);
      if (hole >= 0 && tag != RecordTag.LH && tag != RecordTag.FNH && tag != RecordTag.BRH) {
        numbered.write(text, copied, start - copied);
        numbered.writeBytes(Integer.toString(hole + 1).getBytes(UTF_8));
        copied = end;
        counts++;
      }
    }
    numbered.write(text, copied, text.length - copied);
    return counts;
  }

  private static int endOfCount(byte[] text, int start, boolean dash) {
    int end = start;
    while (text[end] >= '0' && text[end] <= '9') {
      end++;
    }
    end += dash && end == start && text[end] == '-' ? 1 : 0;
    return end > start && end - start <= 18 && ",\r\n".indexOf(text[end]) >= 0 ? end : -1;
  }

  /** Returns the one file of a section, or null if it needs a diagnostic. */
  private static @Nullable FileCoverage parse(byte[] section, NameTable names, Limits limits)
      throws IOException {
    PieceContext probe = new PieceContext(limits);
    LineScanner line = new LineScanner(section, section.length, probe, names);
    try {
      new TracefileParser(line, probe, new SectionRecords(), new KnownSections(names)).parse();
    } catch (ReportException e) {
      return null; // The real parse says where.
    }
    return probe.clean && probe.files.size() == 1 ? probe.files.get(0) : null;
  }
}
