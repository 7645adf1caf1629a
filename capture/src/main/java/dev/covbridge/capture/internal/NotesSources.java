package dev.covbridge.capture.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.covbridge.source.SourcePaths;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the sources that a {@code .gcno} of GCC 9 or later names by a relative path. */
public final class NotesSources {
  /**
   * The relative sources of one object.
   *
   * @param folder where the compiler ran
   * @param paths the sources, as it recorded them
   */
  public record Relative(String folder, Set<String> paths) {}

  private static final int LINES_TAG = 0x01450000;

  private final ByteBuffer notes;

  /** The bytes that a length of 1 stands for. */
  private final int unit;

  private NotesSources(ByteBuffer notes, int unit) {
    this.notes = notes;
    this.unit = unit;
  }

  /** Returns those sources. */
  public static Relative relative(FileBytes file) throws IOException {
    boolean inBytes = GcovHeader.ofNotes(file).major() >= GcovHeader.COUNTS_BYTES;
    ByteBuffer notes = file.bytes(0, file.size());
    try {
      return new NotesSources(notes.position(inBytes ? 16 : 12), inBytes ? 1 : 4).read();
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      // A layout that is not known here is for gcov to judge.
      return new Relative("", Set.of());
    }
  }

  private Relative read() {
    String folder = text(stringFrom(skipString()));
    notes.getInt();
    Set<ByteBuffer> names = new HashSet<>();
    while (notes.remaining() >= 8) {
      int tag = notes.getInt();
      int end = unit * notes.getInt() + notes.position();
      if (end < notes.position()) {
        break;
      }
      // A block's number is followed by lines. A zero in place of a line announces a file's name.
      for (notes.position(tag == LINES_TAG ? notes.position() + 4 : end);
          notes.position() < end; ) {
        if (notes.getInt() == 0) {
          int start = skipString();
          if (start < notes.position() && notes.get(start) != '/') {
            names.add(stringFrom(start));
          }
        }
      }
    }
    return new Relative(
        folder,
        names.stream()
            .map(NotesSources::text)
            .filter(name -> !SourcePaths.isAbsolute(name))
            .collect(Collectors.toSet()));
  }

  /** Steps over a string, and returns where its bytes start. */
  private int skipString() {
    int size = unit * notes.getInt();
    int start = notes.position();
    notes.position(start + Math.max(0, size));
    return start;
  }

  private ByteBuffer stringFrom(int start) {
    return notes.slice(start, notes.position() - start);
  }

  private static String text(ByteBuffer string) {
    return UTF_8.decode(string).toString().replace("\0", "");
  }
}
