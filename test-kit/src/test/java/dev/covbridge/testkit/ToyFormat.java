package dev.covbridge.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.format.Feature;
import dev.covbridge.format.Format;
import dev.covbridge.format.FormatReader;
import dev.covbridge.format.FormatWriter;
import dev.covbridge.format.ReadContext;
import dev.covbridge.format.Support;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URLDecoder;
import java.net.URLEncoder;

/** A format of words, {@code toy PATH LINE COUNT ... end}, which can be given one fault. */
record ToyFormat(Fault fault) implements Format {
  enum Fault {
    NONE,
    CLAIMS_FUNCTIONS,
    HALVES_COUNTS,
    IGNORES_A_MISSING_END,
    LEAVES_LINE_BREAKS_IN_PATHS
  }

  @Override
  public String id() {
    return "toy";
  }

  @Override
  public String description() {
    return "a toy";
  }

  @Override
  public Support support(Feature feature) {
    return fault == Fault.CLAIMS_FUNCTIONS && feature == Feature.FUNCTIONS
        ? Support.FULL
        : Support.NONE;
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public boolean recognizes(String head) {
    return head.startsWith("toy");
  }

  @Override
  public FormatReader newReader() {
    return this::read;
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public FormatWriter newWriter() {
    return this::write;
  }

  private void read(InputStream in, ReadContext context) throws IOException {
    String[] words = new String(in.readAllBytes(), UTF_8).strip().split("\\s+", -1);
    if (!words[words.length - 1].equals("end") && fault != Fault.IGNORES_A_MISSING_END) {
      throw context.malformed(1, 0, "it has no end");
    }
    try {
      for (int i = 1; i + 2 < words.length; i += 3) {
        context.add(
            FileCoverage.builder(URLDecoder.decode(words[i], UTF_8))
                .addLine(Integer.parseInt(words[i + 1]), Long.parseLong(words[i + 2]))
                .build());
      }
    } catch (IllegalArgumentException e) {
      throw context.malformed(1, 0, "expected a path and two numbers");
    }
  }

  private void write(Report report, WriteContext context) throws IOException {
    try (Writer out = new OutputStreamWriter(context.open(), UTF_8)) {
      out.write("toy\n");
      for (FileCoverage file : report.files()) {
        String path = URLEncoder.encode(file.path(), UTF_8);
        if (fault == Fault.LEAVES_LINE_BREAKS_IN_PATHS) {
          path = path.replace("%0A", "\n");
        }
        for (int i = 0; i < file.lines().size(); i++) {
          long count = file.lines().count(i) / (fault == Fault.HALVES_COUNTS ? 2 : 1);
          out.write(path + " " + file.lines().number(i) + " " + count + "\n");
        }
      }
      out.write("end\n");
    }
  }
}
