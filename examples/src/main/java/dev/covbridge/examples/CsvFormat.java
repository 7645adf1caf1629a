package dev.covbridge.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.ReadContext;
import dev.covbridge.format.Support;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Lines;
import dev.covbridge.model.Report;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A format of one's own: a row for each line, with its count and its file's URL-encoded path. */
public final class CsvFormat implements Format {
  private static final String HEADER = "line,count,path";

  /** Creates the format, as {@link java.util.ServiceLoader} does. */
  public CsvFormat() {}

  @Override
  public String id() {
    return "csv";
  }

  @Override
  public String description() {
    return "line counts as comma-separated values";
  }

  @Override
  public Support support(Feature feature) {
    return Support.NONE;
  }

  @Override
  public List<String> extensions() {
    return List.of(".csv");
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    return head.startsWith(HEADER);
  }

  @Override
  public FormatReader newReader() {
    return CsvFormat::read;
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public FormatWriter newWriter() {
    return CsvFormat::write;
  }

  private static void read(InputStream in, ReadContext context) throws IOException {
    String text = new String(context.validUtf8(in).readAllBytes(), UTF_8);
    List<String> rows = text.lines().map(String::strip).toList();
    // A row that was cut within its path still parses, so only its missing line end shows the cut.
    if (!text.endsWith("\n") && !text.endsWith("\r")) {
      context.skipOrThrow(context.malformed(rows.size(), 0, "the last row is cut off"));
      rows = rows.subList(0, Math.max(0, rows.size() - 1));
    }
    Map<String, FileCoverage.Builder> files = new HashMap<>();
    long number = 0;
    for (String row : rows) {
      number++;
      if (row.isEmpty() || row.equals(HEADER)) {
        continue;
      }
      try {
        String[] fields = row.split(",", 3);
        files
            .computeIfAbsent(URLDecoder.decode(fields[2], UTF_8), FileCoverage::builder)
            .addLine(Integer.parseInt(fields[0]), Long.parseLong(fields[1]));
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        String message = "expected " + HEADER + " but found " + Diagnostic.quote(row);
        context.skipOrThrow(context.malformed(number, 0, message));
      }
    }
    files.values().forEach(file -> context.add(file.build()));
  }

  private static void write(Report report, WriteContext context) throws IOException {
    try (Writer out = new BufferedWriter(new OutputStreamWriter(context.open(), UTF_8))) {
      out.write(HEADER + "\n");
      for (FileCoverage file : report.files()) {
        String path = URLEncoder.encode(file.path(), UTF_8);
        Lines lines = file.lines();
        for (int i = 0; i < lines.size(); i++) {
          out.write(lines.number(i) + "," + lines.count(i) + "," + path + "\n");
        }
      }
    }
  }
}
