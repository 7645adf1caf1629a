package dev.covbridge.internal.pipeline.open;

import java.util.Set;

/**
 * A file, or something inside one, on its way to a reader.
 *
 * @param origin the input that it belongs to
 * @param labels those of every input that reaches it
 * @param name what messages call it
 * @param location its absolute path; for an archive's member, as if that were unpacked in place
 * @param reach how it was reached
 * @param depth the layers of archives and compression around it
 */
public record InputFile(
    InputFindings origin,
    Set<String> labels,
    String name,
    String location,
    Reach reach,
    int depth) {
  /** How a file was reached. */
  public enum Reach {
    /** The user named it, so it must be a report. */
    NAMED,
    /** It matches the user's glob. */
    MATCHED,
    /** It lies in a folder or an archive. */
    FOUND
  }

  /** Tells whether the user named it. */
  public boolean named() {
    return reach == Reach.NAMED;
  }

  InputFile decompressed() {
    return new InputFile(origin, labels, name, location, reach, depth + 1);
  }

  /** Returns the archive at that place among joined ones, whose members may share names. */
  InputFile joined(int number) {
    return number == 1
        ? this
        : new InputFile(origin, labels, name + "#" + number, location, reach, depth);
  }

  InputFile member(String path) {
    String folder = location.substring(0, location.lastIndexOf('/') + 1);
    return new InputFile(origin, labels, name + "!" + path, folder + path, Reach.FOUND, depth + 1);
  }
}
