package dev.covbridge.support.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.diagnostics.Diagnostic;
import dev.covbridge.diagnostics.Kind;
import dev.covbridge.format.WriteContext;
import dev.covbridge.model.FileCoverage;
import dev.covbridge.model.Report;
import dev.covbridge.support.scan.Bytes;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a format that has one record a line and no quoting. For one thread. */
public final class RecordWriter {
  private static final char REPLACEMENT = '\uFFFD';

  private final ByteBuilder out;
  private final WriteContext context;

  /** Writes the records of one file. Called from several threads. */
  public interface FileRecords {
    /** Writes them. */
    void write(FileCoverage file, RecordWriter out);
  }

  private RecordWriter(ByteBuilder out, WriteContext context) {
    this.out = out;
    this.context = context;
  }

  /** Writes each file's records to the output, or {@code ifEmpty} where there is no file. */
  public static void write(Report report, WriteContext context, String ifEmpty, FileRecords records)
      throws IOException {
    try (OutputStream out = new BufferedOutputStream(context.open(), 1 << 16)) {
      out.write((report.files().isEmpty() ? ifEmpty : "").getBytes(UTF_8));
      ParallelRenderer.inOrder(
          report.files(),
          RecordWriter::sizeGuess,
          context.parallelism(),
          (file, bytes) -> records.write(file, new RecordWriter(bytes, context)),
          (file, bytes) -> bytes.writeTo(out));
    }
  }

  private static long sizeGuess(FileCoverage file) {
    return 256
        + 12L * file.lines().size()
        + 18L * file.countedBranches().size()
        + 36L * file.talliedBranches().size()
        + 256L * file.functionsInAnyOrder().size();
  }

  /** Writes a short piece of the format's own syntax. */
  public RecordWriter syntax(String ascii) {
    out.ascii(ascii);
    return this;
  }

  /** Writes a frequent piece of syntax, given as its bytes. */
  public RecordWriter syntax(byte[] constant) {
    out.append(constant);
    return this;
  }

  /** Writes a comma. */
  public RecordWriter comma() {
    out.write(',');
    return this;
  }

  /** Writes a number that is not negative. */
  public RecordWriter number(long number) {
    out.number(number);
    return this;
  }

  /**
   * Writes the user's text. What some reader would take for the end of the line is replaced, with a
   * warning, so that no name can forge a record.
   */
  public RecordWriter text(String text) {
    return syntax(encode(text));
  }

  /** Returns what {@link #text} would write, for text that several records hold. */
  public byte[] encode(String text) {
    byte[] bytes = Bytes.ofPlain(text);
    return bytes == null || text.endsWith(" ") ? oneLine(text).getBytes(UTF_8) : bytes;
  }

  /** Writes a whole record of {@code prefix} and two numbers. A negative one is a dash. */
  public void numbers(byte[] prefix, long first, long second) {
    out.line(prefix, first, second);
  }

  /** Writes a whole record of {@code prefix} and four numbers. A negative one is a dash. */
  public void numbers(byte[] prefix, long first, long second, long third, long fourth) {
    out.line(prefix, first, second, third, fourth);
  }

  /** Ends the record. */
  public void end() {
    out.write('\n');
  }

  private String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      boolean last = i == chars.length - 1;
      if ((c == ' ' || c == '\t')
          ? last
          : Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
        chars[i] = REPLACEMENT;
      }
    }
    String line = new String(chars);
    if (!line.equals(text)) {
      context.warn(
          Kind.CHANGED_TEXT,
          "a control character or final space in "
              + Diagnostic.quote(text)
              + " was written as U+FFFD");
    }
    return line;
  }
}
