package dev.covbridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Lookalike;
import dev.covbridge.format.ReadContext;
import dev.covbridge.format.Support;
import dev.covbridge.model.FileCoverage;
import java.io.OutputStream;
import java.util.List;

/** A format for testing core alone: {@code TOY}, then {@code path,line,count} on each line. */
public class ToyFormat implements Format {
  public static final Formats FORMATS = Formats.installed().with(new ToyFormat());

  public static ReportLoader loader() {
    return Covbridge.loader().formats(FORMATS);
  }

  public static byte[] toy(String... records) {
    return ("TOY\n" + String.join("\n", records) + "\n").getBytes(UTF_8);
  }

  @Override
  public String id() {
    return "toy";
  }

  @Override
  public String description() {
    return "lines alone";
  }

  @Override
  public Support support(Feature feature) {
    return Support.NONE;
  }

  @Override
  public List<String> extensions() {
    return List.of(".toy");
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    return head.startsWith("TOY");
  }

  @Override
  public List<Lookalike> lookalikes() {
    return List.of(
        Lookalike.of("raw toy data", "RAWTOY", "run toy report"),
        Lookalike.of("a toy database", "", "run toy export").named("\\.toydb"));
  }

  @Override
  public FormatReader newReader() {
    return (in, context) -> {
      String[] rows = new String(context.validUtf8(in).readAllBytes(), UTF_8).split("\n", -1);
      for (int i = 1; i < rows.length; i++) {
        try {
          if (!rows[i].isBlank()) {
            context.add(parse(rows[i].strip(), i + 1, context));
          }
        } catch (ReportException e) {
          context.skipOrThrow(e);
        }
      }
    };
  }

  private static FileCoverage parse(String row, int position, ReadContext context)
      throws ReportException {
    String[] fields = row.split(",", -1);
    if (fields.length < 3 || !fields[1].matches("[0-9]{1,9}")) {
      throw context.malformed(
          position, 0, "expected a path, a line and a count but found " + Diagnostic.quote(row));
    }
    long count = context.count(fields[2], position, fields[0]);
    return FileCoverage.builder(fields[0]).addLine(Integer.parseInt(fields[1]), count).build();
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public FormatWriter newWriter() {
    return (report, context) -> {
      StringBuilder text = new StringBuilder("TOY\n");
      for (FileCoverage file : report.files()) {
        for (int i = 0; i < file.lines().size(); i++) {
          text.append(
              file.path() + "," + file.lines().number(i) + "," + file.lines().count(i) + "\n");
        }
      }
      try (OutputStream out = context.open()) {
        out.write(text.toString().getBytes(UTF_8));
      }
    };
  }
}
