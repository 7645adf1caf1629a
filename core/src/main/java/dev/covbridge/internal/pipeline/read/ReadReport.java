package dev.covbridge.internal.pipeline.read;

import dev.covbridge.format.Format;
import dev.covbridge.internal.pipeline.open.InputFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A report that was read, and is not placed yet. */
record ReadReport(InputFile input, Format format, ReportRecords records) {
  /** Returns the report of a build folder, given its parts, which share their records. */
  static ReadReport whole(Path folder, List<ReadReport> parts) {
    ReadReport first = Collections.min(parts, Comparator.comparing(part -> part.input().name()));
    return new ReadReport(first.input().renamed(folder.toString()), first.format, first.records);
  }
}
