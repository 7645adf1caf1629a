package dev.covbridge.internal.open;

import java.util.Set;

/**
 * A file, or something inside one, on its way to a reader.
 *
 * @param origin the input that it belongs to
 * @param labels those of every input that reaches it
 * @param name what messages call it
 * @param named whether the user named it, so that it must be a report
 * @param depth the layers of archives and compression around it
 */
public record Entry(Origin origin, Set<String> labels, String name, boolean named, int depth) {
  Entry decompressed() {
    return new Entry(origin, labels, name, named, depth + 1);
  }

  Entry member(String path) {
    return new Entry(origin, labels, name + "!" + path, false, depth + 1);
  }
}
