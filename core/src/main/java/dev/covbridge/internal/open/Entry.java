package dev.covbridge.internal.open;

/**
 * A file, or something inside one, on its way to a reader.
 *
 * @param origin the input that it belongs to
 * @param name what messages call it
 * @param named whether the user named it, so that it must be a report
 * @param depth the layers of archives and compression around it
 */
public record Entry(Origin origin, String name, boolean named, int depth) {
  Entry decompressed() {
    return new Entry(origin, name, named, depth + 1);
  }

  Entry member(String path) {
    return new Entry(origin, name + "!" + path, false, depth + 1);
  }
}
