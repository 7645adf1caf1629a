package dev.covbridge.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.covbridge.internal.helper.decode.Utf8Repair;
import java.util.ArrayList;
import java.util.List;

/**
 * Some changed lines of a file, with the unchanged ones that a patch shows around them. Immutable.
 */
public final class Hunk {
  private final String header;
  private final HunkHeader numbers;
  private final List<String> body;

  /** Takes the lines as the patch has them: with their signs, and one character for each byte. */
  Hunk(String header, HunkHeader numbers, List<String> body) {
    this.header = header;
    this.numbers = numbers;
    this.body = List.copyOf(body);
  }

  /** Returns the hunk that adds a whole file. */
  static Hunk adding(byte[] content) {
    List<String> body = new String(content, ISO_8859_1).lines().map(line -> "+" + line).toList();
    return new Hunk(
        "@@ -0,0 +1," + body.size() + " @@", new HunkHeader(1, 0, 1, body.size()), body);
  }

  /** Returns its first line, such as {@code @@ -3,7 +3,8 @@ int main()}. */
  public String header() {
    return decode(header);
  }

  /** Returns its lines, in the order of the patch. */
  public List<HunkLine> lines() {
    List<HunkLine> lines = new ArrayList<>();
    int oldLine = numbers.oldLine();
    int newLine = numbers.newLine();
    for (String line : body) {
      char sign = line.isEmpty() ? ' ' : line.charAt(0);
      // A backslash starts the remark "No newline at end of file".
      if (sign != '\\') {
        lines.add(
            new HunkLine(
                sign == '+' ? 0 : oldLine++,
                sign == '-' ? 0 : newLine++,
                line.isEmpty() ? "" : decode(line.substring(1))));
      }
    }
    return List.copyOf(lines);
  }

  /** Returns the text of a piece of a patch, which has one character for each byte. */
  static String decode(String bytes) {
    return Utf8Repair.decode(bytes.getBytes(ISO_8859_1), 0, bytes.length(), () -> {});
  }
}
