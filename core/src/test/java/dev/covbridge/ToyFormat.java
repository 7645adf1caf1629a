package dev.covbridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.ReportException;
import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.Formats;
import dev.covbridge.format.Support;
import dev.covbridge.internal.text.LineScanner;
import dev.covbridge.internal.text.NameTable;
import dev.covbridge.internal.text.RecordWriter;
import dev.covbridge.model.FileCoverage;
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
  public FormatReader newReader() {
    NameTable names = new NameTable();
    return (in, context) -> {
      LineScanner line = new LineScanner(in, context, names);
      line.advance();
      while (line.advance()) {
        try {
          String path = line.text(line.fieldLength());
          line.comma("a line");
          int number = line.integer("a line number");
          line.comma("a count");
          context.add(FileCoverage.builder(path).addLine(number, line.count(path)).build());
        } catch (ReportException e) {
          context.skipOrThrow(e);
        }
      }
    };
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public FormatWriter newWriter() {
    return (report, context) ->
        RecordWriter.write(
            report,
            context,
            "TOY\n",
            (file, out) -> {
              out.syntax(file.equals(report.files().get(0)) ? "TOY\n" : "");
              for (int i = 0; i < file.lines().size(); i++) {
                out.text(file.path())
                    .comma()
                    .number(file.lines().number(i))
                    .comma()
                    .number(file.lines().count(i))
                    .end();
              }
            });
  }
}
